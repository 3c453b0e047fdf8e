#include "lesson/telling/ending.h"

#include "lesson/stages.h"
#include "lesson/telling/face-by-face.h"
#include "lesson/telling/joining.h"
#include "lesson/telling/read-off.h"
#include "lesson/telling/way-back.h"

#include "lesson/telling/true-shape.h"
#include "lesson/telling/visibility.h"

#include <glib/gi18n.h>

/* For a line, and for objects that only touch or do not meet. */
static void tell_points_only(const Teller *teller)
{
    Builder *builder = teller->builder;
    const Lesson *lesson = builder->lesson;
    const guint before = lesson->steps->len;
    if (lesson->intersection->method == METHOD_PIERCING)
        visibility_tell_piercings(teller);
    const bool is_drawn = lesson->steps->len > before;
    builder_end_construction(builder);
    builder_step(builder, "curve", _("The answer"), "%s", lesson->answer);
    if (is_drawn)
        builder_say(builder, "%s", _("The line is dashed wherever the body stands before it."));
    else
        stage_draw_part(builder);
    teller_recall(teller, teller->solution->finds, PRINCIPAL_VIEWS);
}

static void join_and_complete(Teller *teller)
{
    builder_drop_traces(teller->builder);
    if (teller->drafting->strokes->len > 0 && !face_by_face_tell(teller))
        joining_tell(teller);
    way_back_tell(teller);
    read_off_tell(teller);
    teller_end_stage(teller);
}

void ending_tell(Teller *teller)
{
    Builder *builder = teller->builder;
    const Intersection *intersection = builder->lesson->intersection;
    if (intersection->method != METHOD_PIERCING)
        join_and_complete(teller);
    if (intersection->branches->len == 0 || intersection->method == METHOD_PIERCING) {
        tell_points_only(teller);
        return;
    }

    visibility_tell(teller);
    if (teller->solution->task.wants_true_shape)
        true_shape_tell(teller);
    if (builder->lesson->is_chapter) {
        builder_step(builder, "buried", _("The answer"), "%s", builder->lesson->answer);
        teller_list_unmarked(teller, REASON_SHARED);
        return;
    }
    builder_end_construction(builder);
    builder_drop_points(builder);
    if (!lesson_has_step(builder->lesson, "true-shape"))
        builder->views = teller->solution->views.results;
    stage_finished_bodies(builder);
    teller_list_unmarked(teller, REASON_SHARED);
}
