/* Where a line pierces a surface: a plane through the line cuts the surface in a curve, which the
 * line crosses. */
#include "geometry/tolerance.h"
#include "lesson/construction.h"
#include "lesson/stages.h"
#include "part/slice.h"

#include <glib/gi18n.h>

static bool applies(const Plan *plan)
{
    return plan->method == METHOD_PIERCING;
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    lesson->shows_whole = true;
    return (Vec3){0, 1, 0};
}

/* A steep line takes an upright plane, so that the other view shows the section well. */
static int edge_on_view(Line line)
{
    return fabs(line.direction.z) > fabs(line.direction.x) ? VIEW_PLAN : VIEW_FRONT;
}

static Line plane_through(const Lesson *lesson, int view)
{
    const Line line = lesson->objects[1]->line;
    const View *seen_from = layout_view(&lesson->layout, view);
    const Vec3 normal = vec3_cross(line.direction, seen_from->toward);
    return (Line){line.origin,
                  vec3_length(normal) > TOLERANCE_KINK ? vec3_unit(normal) : seen_from->up};
}

static void teach_section(Builder *builder, Line plane)
{
    const Lesson *lesson = builder->lesson;
    g_autoptr(GPtrArray) lines =
        slice_object(lesson->part, lesson->objects[0], plane, lesson->layout.chord_tolerance);
    if (vec3_length(vec3_cross(plane.direction, lesson->objects[0]->surface.frame.z)) <
        TOLERANCE_GIVEN)
        builder_step(builder, "section", _("Its section"),
                     _("The plane is square to the axis, so it cuts %s in parallels K."),
                     builder_name(builder, 0));
    else
        builder_step(builder, "section", _("Its section"),
                     _("The plane cuts %s in the curve K, which is drawn through the points where "
                       "the surface’s parallels cross the plane."),
                     builder_name(builder, 0));
    const Sketch sketch =
        sketch_in(builder_sketch(builder, LIFE_TRACE),
                  VIEW_FRONT + VIEW_PLAN - edge_on_view(lesson->objects[1]->line));
    for (guint i = 0; i < lines->len; i++)
        sketch_polyline(sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY},
                        g_ptr_array_index(lines, i));
    if (lines->len > 0)
        sketch_name_along(sketch, OWNER_AUXILIARY, "K", g_ptr_array_index(lines, 0));
}

static void teach(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Line line = lesson->objects[1]->line;
    const Line axis = surface_axis(&lesson->objects[0]->surface);
    const Line plane = plane_through(lesson, edge_on_view(line));
    const guint count = intersection_count_special(lesson->intersection, SPECIAL_PIERCING);
    builder_step(builder, "given", _("How the line and the axis lie"),
                 _("%s makes %s with the axis of %s. A line cannot be crossed with a surface in "
                   "one view, so first lay a plane through it."),
                 builder_name(builder, 1),
                 angle_phrase(acos(fmin(fabs(vec3_dot(line.direction, axis.direction)), 1))).text,
                 builder_name(builder, 0));
    stage_show_objects(builder, "");

    builder_step(builder, "plane", _("A plane through the line"), "%s",
                 _("Take the plane α that holds the line and is seen edge on in one view, where "
                   "the two coincide."));
    sketch_plane_edge_on(sketch_in(builder_sketch(builder, LIFE_TRACE), edge_on_view(line)),
                         (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, plane, "α");
    teach_section(builder, plane);
    if (count > 0) {
        builder_step(
            builder, "points", _("The piercing points"),
            ngettext("The line and K lie in one plane, so where they meet the line pierces the "
                     "surface. There is %u such point; its projector gives its other picture.",
                     "The line and K lie in one plane, so where they meet the line pierces the "
                     "surface. There are %u such points; projectors give their other pictures.",
                     count),
            count);
        stage_mark_special(builder, SPECIAL_PIERCING);
    }
    stage_answer(builder);
}

const Construction CONSTRUCTION_PIERCING = {
    .name = "piercing",
    .title = N_("Piercing points"),
    .summary = N_("A line: a plane through it."),
    .symbol = "R",
    .applies = applies,
    .prepare = prepare,
    .teach = teach,
};
