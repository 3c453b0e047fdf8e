/* Constructions by a family of parallel auxiliary planes, each of which cuts the objects in lines
 * that are easy to draw: planes across parallel axes, planes along two cylinders, and planes
 * across one axis, whose parallels pierce the other object (Veličković, “Intersections of Surfaces
 * of Revolution”, 3.3 and 3.4). */
#include "drawing/figures.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/construction.h"
#include "lesson/cuts.h"
#include "lesson/stages.h"
#include "part/slice.h"

#include <glib/gi18n.h>

static bool is_by_rulings(const Lesson *lesson)
{
    return lesson->construction == &CONSTRUCTION_RULINGS;
}

/* The surface whose parallels are used: the one that needs fewest new views. */
static int leading_side(const Lesson *lesson)
{
    double ease[2] = {0, 0};
    for (int side = 0; side < 2 && object_is_revolved(lesson->objects[side]); side++) {
        const Vec3 axis = lesson->objects[side]->surface.frame.z;
        ease[side] =
            1 + 4 * (fabs(axis.z) == 1) + 3 * (fabs(axis.y) == 1) + (axis.z == 0 || axis.y == 0);
    }
    return ease[1] > ease[0];
}

/* Heights are measured from the origin, along a normal that points up, away or to the right. */
static Line normal_of(const Lesson *lesson)
{
    Vec3 normal = lesson->objects[leading_side(lesson)]->surface.frame.z;
    if (is_by_rulings(lesson))
        normal = vec3_unit(
            vec3_cross(lesson->objects[0]->surface.frame.z, lesson->objects[1]->surface.frame.z));
    return (Line){{0, 0, 0}, vec3_scale(normal, vec3_dot(normal, ODD_DIRECTION) < 0 ? -1 : 1)};
}

static Line plane_at(const Lesson *lesson, double height)
{
    const Line normal = normal_of(lesson);
    const Vec3 middle = layout_view(&lesson->layout, VIEW_FRONT)->origin;
    return (Line){vec3_step(middle, normal.direction, height - line_height(normal, middle)),
                  normal.direction};
}

static double measure(const Lesson *lesson, Vec3 point)
{
    return line_height(normal_of(lesson), point);
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    const Vec3 normal = normal_of(lesson).direction;
    cuts_set_sweep(lesson, TOLERANCE_GIVEN * objects.radius);
    lesson->symbol = fabs(normal.z) == 1   ? "z"
                     : fabs(normal.y) == 1 ? "y"
                     : fabs(normal.x) == 1 ? "x"
                                           : "h";
    lesson->shows_whole = true;
    return normal;
}

/* The plane is a straight line across the edge view. */
static void draw_plane(const Lesson *lesson, double height, Sketch sketch, const char *name)
{
    sketch_plane_edge_on(sketch_edge(sketch), (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY},
                         plane_at(lesson, height), name);
}

/* A cylinder's end, folded into the edge view, shows how far from the axis its rulings lie. */
static void draw_folded_end(const Lesson *lesson, int side, Line plane, Sketch edge)
{
    const Surface *surface = &lesson->objects[side]->surface;
    const double radius = interval_magnitude(surface->meridian->box.x);
    const Vec3 centre = line_at(surface_axis(surface), surface->meridian->box.y.hi);
    const double offset = -line_height(plane, centre);
    if (fabs(offset) >= radius || sketch_looks_along(edge, surface->frame.z))
        return;
    const Vec3 inward =
        vec3_scale(vec3_unit(vec3_reject(surface->frame.z, sketch_view(edge)->toward)), -1);
    const Vec2 on_paper = view_vector(sketch_view(edge), inward);
    drawing_add_arc(sketch_paper(edge), (Ink){ROLE_FOLDED, owner_of(side)},
                    sketch_project(edge, centre), radius * sketch_view(edge)->scale,
                    interval_widen(interval_point(atan2(on_paper.y, on_paper.x)), G_PI_2));
    sketch_point(edge, owner_of(side), MARK_DOT,
                 vec3_step(vec3_step(centre, plane.direction, offset), inward,
                           sqrt(radius * radius - offset * offset)),
                 NULL);
}

/* Ties a line of the true view to where the plane meets the outline in the edge view. */
static void draw_carriers(const GArray *line, Owner owner, Sketch sketch)
{
    const Vec3 across =
        vec3_cross(sketch_view(sketch)->toward, sketch_view(sketch_edge(sketch))->toward);
    Vec3 farthest = polyline_point(line, 0);
    for (guint i = 1; i < line->len; i++)
        if (vec3_dot(vec3_sub(polyline_point(line, i), farthest), across) > 0)
            farthest = polyline_point(line, i);
    sketch_point(sketch_edge(sketch), owner, MARK_DOT, farthest, NULL);
    sketch_projector(sketch, owner, farthest, sketch.layout->edge_view);
}

static void draw_section(const Lesson *lesson, int side, double height, Sketch sketch, bool slowly)
{
    const Line plane = plane_at(lesson, height);
    const Object *object = lesson->objects[side];
    const bool gives_circles =
        object_is_revolved(object) && sketch_looks_along(sketch, object->surface.frame.z);
    g_autoptr(GPtrArray) lines =
        slice_object(lesson->part, object, plane, lesson->layout.chord_tolerance);
    for (guint i = 0; i < lines->len; i++) {
        const GArray *line = g_ptr_array_index(lines, i);
        sketch_polyline(sketch, (Ink){ROLE_CONSTRUCTION, owner_of(side)}, line);
        if (slowly && gives_circles)
            draw_carriers(line, owner_of(side), sketch);
        if (slowly && i == 0)
            sketch_name_along(sketch, owner_of(side), phrase_printf("K%d", side + 1).text, line);
    }
    if (is_by_rulings(lesson))
        draw_folded_end(lesson, side, plane, sketch_edge(sketch));
}

static Auxiliary locate(const Lesson *lesson, double value)
{
    return (Auxiliary){.plane = plane_at(lesson, value)};
}

static void draw_auxiliary(const Lesson *lesson, double height, Sketch scaffold, Sketch trace,
                           GArray *points)
{
    draw_plane(lesson, height, trace, NULL);
    for (int side = 0; side < 2; side++)
        draw_section(lesson, side, height, scaffold, false);
    cuts_with_plane(lesson, plane_at(lesson, height), points);
    for (guint i = 0; i < points->len; i++)
        sketch_projector(scaffold, OWNER_AUXILIARY, polyline_point(points, i),
                         scaffold.layout->edge_view);
}

static void say_position(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const AxisPair *axes = &lesson->plan.axes;
    const char *leader = builder_name(builder, leading_side(lesson));
    const char *title = _("How the axes lie");
    if (lesson->has_chosen_axis[0] || lesson->has_chosen_axis[1])
        builder_step(builder, "given", title,
                     _("Any line through its centre is an axis of a sphere, so give %s one that is "
                       "parallel to the other axis, %s from it. Planes across both axes then cut "
                       "both surfaces in circles."),
                     builder_name(builder, lesson->has_chosen_axis[1]),
                     builder_length(builder, axes->distance).text);
    else if (lesson->construction == &CONSTRUCTION_PLANES)
        builder_step(builder, "given", title,
                     _("The axes of %s and %s are parallel, %s apart. A plane across them cuts "
                       "both surfaces in circles, so auxiliary planes will find the curve."),
                     builder_name(builder, 0), builder_name(builder, 1),
                     builder_length(builder, axes->distance).text);
    else if (lesson->plan.method == METHOD_EQUATION)
        builder_step(builder, "given", title,
                     _("%s is given by an equation and has no axis; the thin lines are sections of "
                       "it. So follow the parallels of %s, and find where each pierces it."),
                     builder_name(builder, 1), leader);
    else if (axes->position == AXES_SKEW)
        builder_step(builder, "given", title,
                     _("The axes are skew: they pass %s apart, at %s, so no sphere or plane cuts "
                       "both surfaces in circles."),
                     builder_length(builder, axes->distance).text, angle_phrase(axes->angle).text);
    else
        builder_step(builder, "given", title,
                     _("The axes meet at %s, so spheres would serve, but planes do too."),
                     angle_phrase(axes->angle).text);

    if (is_by_rulings(lesson))
        builder_say(builder, "%s",
                    _("A plane parallel to both axes cuts each cylinder in straight lines."));
    else if (lesson->construction == &CONSTRUCTION_PARALLELS &&
             lesson->plan.method != METHOD_EQUATION)
        builder_say(builder,
                    _("Follow the parallels of %s, and find where each pierces the other surface."),
                    leader);
}

static void teach_range(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    builder_step(builder, "range", _("The first and the last plane"),
                 _("The auxiliary planes are seen edge on, as straight lines. Only those from %s = "
                   "%s to %s reach the curve."),
                 lesson->symbol, builder_number(builder, lesson->sweep.lo).text,
                 builder_length(builder, lesson->sweep.hi).text);
    const Sketch sketch = builder_sketch(builder, LIFE_TRACE);
    draw_plane(lesson, lesson->sweep.lo, sketch, NULL);
    draw_plane(lesson, lesson->sweep.hi, sketch, NULL);
    builder_end_stage(builder);
}

static void teach_section(Builder *builder, int side, double height)
{
    const Lesson *lesson = builder->lesson;
    const Object *object = lesson->objects[side];
    const Phrase id = phrase_printf("section-%d", side + 1);
    const Phrase title = phrase_printf(_("The plane cuts %s"), object->name);
    const Phrase name = indexed_phrase("K", (guint)side + 1);
    const Sketch view = {NULL, builder->layout, builder->layout->true_view};
    if (is_by_rulings(lesson))
        builder_step(
            builder, id.text, title.text,
            _("It cuts this cylinder in two straight lines %s. Half the chord that it cuts from "
              "the end circle, %s, is their distance from the axis in the other view."),
            name.text,
            builder_length(builder,
                           sqrt(fmax(0, pow(interval_magnitude(object->meridian->box.x), 2) -
                                            pow(line_height(plane_at(lesson, height),
                                                            object->surface.frame.origin),
                                                2))))
                .text);
    else if (!object_is_revolved(object))
        builder_step(builder, id.text, title.text,
                     _("In this plane the equation has one unknown fewer, and gives the curve %s."),
                     name.text);
    else if (sketch_looks_along(view, object->surface.frame.z))
        builder_step(
            builder, id.text, title.text,
            _("It cuts this surface in a parallel %s wherever it crosses the outline. Carry that "
              "radius over to the view along the axis, where the parallel is a true circle."),
            name.text);
    else
        builder_step(
            builder, id.text, title.text,
            _("It cuts this surface in the curve %s. A drafter draws it as any plane section, "
              "through the points where the surface’s own parallels cross the plane."),
            name.text);
    draw_section(lesson, side, height, builder_sketch(builder, LIFE_STAGE), true);
}

static void teach_one_plane(Builder *builder, double height)
{
    const Lesson *lesson = builder->lesson;
    g_autoptr(GArray) points = polyline_new();
    cuts_with_plane(lesson, plane_at(lesson, height), points);
    builder->measure = height;
    builder_step(builder, "plane",
                 phrase_printf(_("One plane, %s"), builder_measure(builder, height).text).text,
                 _("Take any plane α between the first and the last, say at %s."),
                 builder_measure(builder, height).text);
    draw_plane(lesson, height, builder_sketch(builder, LIFE_TRACE), "α");
    teach_section(builder, leading_side(lesson), height);
    teach_section(builder, 1 - leading_side(lesson), height);

    builder_step(builder, "crossings", _("Where the sections cross"),
                 ngettext("K₁ and K₂ lie in one plane, so where they cross the point is on both "
                          "objects. There is %u: %s.",
                          "K₁ and K₂ lie in one plane, so where they cross the point is on both "
                          "objects. There are %u: %s.",
                          points->len),
                 points->len, stage_names("A", 1, points->len).text);
    stage_mark_points(builder_sketch(builder, LIFE_FOUND), "A", points);
    stage_carry_points(
        builder, points,
        _("Every one of them lies in α, so its projector meets the line α in its other picture."));
    builder_end_stage(builder);
}

static void teach(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    say_position(builder);
    stage_show_objects(builder,
                       is_by_rulings(lesson)
                           ? _("Take a projection plane parallel to both axes.")
                           : _("Look along the axis, so that the parallels are true circles."));
    stage_other_special(builder);
    if (lesson_has_sweep(lesson)) {
        const double example = cuts_choose_example(lesson);
        teach_range(builder);
        teach_one_plane(builder, example);
        stage_more_auxiliaries(builder, &PLANE_WORDS, example);
    }
    stage_answer(builder);
}

static bool planes_apply(const Plan *plan)
{
    return plan->method == METHOD_PLANES;
}

static bool axes_cross(const Plan *plan)
{
    return plan->method == METHOD_SKEW || plan->method == METHOD_SPHERES;
}

static bool rulings_apply(const Plan *plan)
{
    return axes_cross(plan) && plan->objects[0]->shape == SHAPE_CYLINDER &&
           plan->objects[1]->shape == SHAPE_CYLINDER;
}

static bool parallels_apply(const Plan *plan)
{
    return axes_cross(plan) || plan->method == METHOD_EQUATION;
}

const Construction CONSTRUCTION_PLANES = {
    .name = "planes",
    .title = N_("Planes across both axes"),
    .summary = N_("The axes are parallel: auxiliary planes."),
    .symbol = "h",
    .sphere_axis = SPHERE_RUNS_BESIDE,
    .applies = planes_apply,
    .prepare = prepare,
    .teach = teach,
    .measure = measure,
    .locate = locate,
    .draw_auxiliary = draw_auxiliary,
};

const Construction CONSTRUCTION_RULINGS = {
    .name = "rulings",
    .title = N_("Planes along both axes"),
    .summary = N_("Two cylinders: planes along both axes."),
    .symbol = "h",
    .applies = rulings_apply,
    .prepare = prepare,
    .teach = teach,
    .measure = measure,
    .locate = locate,
    .draw_auxiliary = draw_auxiliary,
};

const Construction CONSTRUCTION_PARALLELS = {
    .name = "parallels",
    .title = N_("Planes across one axis"),
    .summary = N_("Parallels of one surface pierce the other."),
    .symbol = "h",
    .sphere_axis = SPHERE_RUNS_BESIDE,
    .applies = parallels_apply,
    .prepare = prepare,
    .teach = teach,
    .measure = measure,
    .locate = locate,
    .draw_auxiliary = draw_auxiliary,
};
