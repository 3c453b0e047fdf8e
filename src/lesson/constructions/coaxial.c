/* Surfaces with one axis: the crossings of the meridians sweep circles. */
#include "lesson/construction.h"
#include "lesson/constructions/meridians.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

static bool applies(const Plan *plan)
{
    return plan->method == METHOD_COAXIAL;
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    lesson->shows_whole = true;
    return lesson->pencil.axes.plane.y;
}

static void say_position(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const char *title = _("How the axes lie");
    if (lesson->has_chosen_axis[0] || lesson->has_chosen_axis[1])
        builder_step(builder, "position", title,
                     _("Any line through its centre is an axis of a sphere, so %s and %s can share "
                       "one axis. They then meet in circles about it, and no auxiliary is needed."),
                     builder_name(builder, 0), builder_name(builder, 1));
    else
        builder_step(builder, "position", title,
                     _("%s and %s turn about the same axis. They can meet only in circles about "
                       "it, so no auxiliary is needed."),
                     builder_name(builder, 0), builder_name(builder, 1));
}

static void teach_circles(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Line axis = surface_axis(&lesson->objects[0]->surface);
    g_autoptr(GString) radii = g_string_new(NULL);
    builder_step(builder, "circles", _("The circles"), "%s",
                 _("As the surfaces turn, each crossing runs round a circle that lies on both, "
                   "seen here as a straight line."));
    const Sketch sketch = builder_sketch(builder, LIFE_STAGE);
    for (guint i = 0; i < lesson->intersection->branches->len; i++) {
        const Vec3 point = branch_point(intersection_branch(lesson->intersection, i), 0);
        const Circle circle = {line_at(axis, line_height(axis, point)), axis.direction,
                               vec3_length(line_offset(axis, point))};
        sketch_circle(sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, &circle);
        sketch_circle(sketch_edge(sketch), (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, &circle);
        sketch_projector(sketch, OWNER_AUXILIARY, point, sketch.layout->edge_view);
        g_string_append_printf(radii, "%s%s", i > 0 ? "; " : "",
                               builder_length(builder, circle.radius).text);
    }
    builder_say(
        builder,
        ngettext("Its radius is %s.", "Their radii are %s.", lesson->intersection->branches->len),
        radii->str);
}

static void teach(Builder *builder)
{
    say_position(builder);
    meridians_teach(builder, _("Take a projection plane parallel to the axis."));
    meridians_teach_contour_points(builder);
    if (builder->lesson->intersection->branches->len > 0)
        teach_circles(builder);
    stage_answer(builder);
}

const Construction CONSTRUCTION_COAXIAL = {
    .name = "coaxial",
    .title = N_("Circles about the common axis"),
    .summary = N_("One axis: the meridians give circles."),
    .symbol = "R",
    .sphere_axis = SPHERE_RUNS_BESIDE,
    .applies = applies,
    .prepare = prepare,
    .teach = teach,
};
