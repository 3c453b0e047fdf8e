#include "lesson/telling/ending.h"

#include "geometry/polyline.h"
#include "lesson/stages.h"
#include "lesson/telling/face-by-face.h"
#include "lesson/telling/joining.h"
#include "lesson/telling/names.h"
#include "lesson/telling/pieces.h"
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
    g_autofree char *names = finds_dup_names(teller->solution->finds);
    if (is_drawn && teller->solution->finds->len == 2 && lesson->intersection->branches->len == 0 &&
        lesson->objects[0]->wall == 0)
        builder_step(builder, "curve", _("The answer"),
                     _("The line goes into %s and comes out again at the two piercing points %s."),
                     builder_name(builder, 0), names);
    else
        builder_step(builder, "curve", _("The answer"), "%s", lesson->answer);
    if (is_drawn)
        builder_say(builder, "%s", _("The line is dashed wherever the body stands before it."));
    else
        stage_draw_part(builder);
    teller_recall(teller, teller->solution->finds, PRINCIPAL_VIEWS);
}

/* The distance between the two points that are found for this reason; 0 unless there are two. */
static double span_of(const Solution *solution, Reason reason)
{
    g_autoptr(GArray) ends = polyline_new();
    for (guint i = 0; i < solution->finds->len; i++)
        if (solution_find(solution, i)->probe.reason == reason)
            g_array_append_val(ends, solution_find(solution, i)->spot.at);
    return ends->len == 2 ? vec3_distance(polyline_point(ends, 0), polyline_point(ends, 1)) : 0;
}

/* For a plane section that is a whole ellipse. */
static void say_axes(const Teller *teller)
{
    const Drafting *drafting = teller->drafting;
    const double axes[] = {span_of(teller->solution, REASON_CONTOUR),
                           span_of(teller->solution, REASON_MINOR_AXIS)};
    if (drafting->strokes->len == 1 && axes[0] > 0 && axes[1] > 0 &&
        !teller->builder->lesson->objects[1]->is_cutter &&
        piece_shape(drafting, stroke_at(drafting->strokes, 0)) == PIECE_OF_ELLIPSE)
        builder_say(teller->builder, _("Its axes measure %s and %s."),
                    builder_length(teller->builder, axes[0]).text,
                    builder_length(teller->builder, axes[1]).text);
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
    if (teller->solution->task.wants_true_shape)
        say_axes(teller);
    teller_list_unmarked(teller, REASON_SHARED);
}
