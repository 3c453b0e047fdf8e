#include "lesson/telling/ending.h"

#include "lesson/stages.h"
#include "lesson/telling/joining.h"
#include "lesson/telling/true-shape.h"
#include "lesson/telling/visibility.h"

#include <glib/gi18n.h>

/* For a line, and for objects that only touch or do not meet. */
static void tell_points_only(const Teller *teller)
{
    Builder *builder = teller->builder;
    const Lesson *lesson = builder->lesson;
    builder_end_construction(builder);
    builder_step(builder, "curve", _("The answer"), "%s", lesson->answer);
    if (lesson->intersection->method == METHOD_PIERCING && teller->solution->finds->len > 0)
        builder_say(builder, "%s", _("The line is dashed wherever the body stands before it."));
    stage_draw_part(builder);
    teller_recall(teller, teller->solution->finds, PRINCIPAL_VIEWS);
}

void ending_tell(Teller *teller)
{
    Builder *builder = teller->builder;
    const Intersection *intersection = builder->lesson->intersection;
    if (intersection->method != METHOD_PIERCING)
        joining_tell(teller);
    if (intersection->branches->len == 0 || intersection->method == METHOD_PIERCING) {
        tell_points_only(teller);
        return;
    }
    visibility_tell(teller);
    if (teller->solution->task.wants_true_shape)
        true_shape_tell(teller);
    builder_end_construction(builder);
    builder_drop_points(builder);
    builder->views = PRINCIPAL_VIEWS;
    stage_finished_bodies(builder);
}
