/* Auxiliary spheres, for axes that meet. The order of the steps follows Obradović, “Determination
 * of Intersecting Curve Between Two Surfaces of Revolution with Intersecting Axes by Use of
 * Auxiliary Spheres”. */
#include "geometry/tolerance.h"
#include "lesson/construction.h"
#include "lesson/constructions/meridians.h"
#include "lesson/constructions/parallels.h"
#include "lesson/constructions/sphere-limits.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

static const Ink SPHERE = {ROLE_AUXILIARY, OWNER_AUXILIARY};

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    const AxisPair *axes = &lesson->pencil.axes;
    const Interval radii = lesson->intersection->radii;
    if (interval_width(radii) > TOLERANCE_GIVEN * axes->size)
        lesson->sweep = radii;
    if (vec3_distance(axes->centre, objects.centre) > 2 * objects.radius)
        return axes->plane.y;

    const double radius = radii.hi <= objects.radius ? MAX(radii.hi, 0) : 0;
    extent_add_circle(focus, &(Circle){axes->centre, axes->plane.y, radius});
    for (int side = 0; side < 2; side++) {
        const Surface *surface = &axes->surface[side];
        const double widest = MIN(radius, interval_magnitude(surface->meridian->box.x));
        if (fabs(surface->frame.z.z) > 1 - TOLERANCE_GIVEN)
            extent_add_circle(focus, &(Circle){axes->centre, surface->frame.z, widest});
    }
    return axes->plane.y;
}

static double measure(const Lesson *lesson, Vec3 point)
{
    return pencil_measure(&lesson->pencil, point);
}

static Auxiliary locate(const Lesson *lesson, double value)
{
    return (Auxiliary){.is_sphere = true, .sphere = {lesson->pencil.axes.centre, value}};
}

static void draw_auxiliary(const Lesson *lesson, double radius, Sketch scaffold, Sketch trace,
                           GArray *points)
{
    g_autoptr(Section) section = section_new(&lesson->pencil, radius);
    sketch_sphere(trace, SPHERE, (Ball){lesson->pencil.axes.centre, radius});
    parallels_draw(lesson, section, scaffold, points);
}

static void teach_given(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Phrase angle = angle_phrase(lesson->pencil.axes.angle);
    const char *plane = _(
        "Look straight at the plane of the axes, on a projection plane parallel to both of them.");
    if (lesson->has_chosen_axis[0] || lesson->has_chosen_axis[1]) {
        builder_step(builder, "position", _("How the axes lie"),
                     _("Any line through its centre is an axis of a sphere, so give %s one that "
                       "meets the other axis at %s. Auxiliary spheres will then find the curve."),
                     builder_name(builder, lesson->has_chosen_axis[1]), angle.text);
        meridians_teach(builder, plane);
        return;
    }
    if (lesson->layout.count > 2) {
        builder_step(builder, "position", _("How the axes lie"),
                     _("The axes of %s and %s meet at %s, so auxiliary spheres will find the "
                       "curve. But neither view shows the plane of the axes in true shape, and the "
                       "spheres need one that does."),
                     builder_name(builder, 0), builder_name(builder, 1), angle.text);
        meridians_teach(builder, plane);
        return;
    }
    builder_step(builder, "given", _("The axes and the meridians"),
                 _("%s is the meridian m₁ turned about the axis a₁, and %s is m₂ turned about a₂."),
                 builder_name(builder, 0), builder_name(builder, 1));
    if (lesson->layout.true_view == VIEW_FRONT)
        builder_say(builder,
                    _("The axes meet at %s in a plane that faces the viewer, as Oxz does, so "
                      "auxiliary spheres will find the curve."),
                    angle.text);
    else
        builder_say(builder,
                    _("The axes meet at %s in a horizontal plane, so auxiliary spheres will find "
                      "the curve, with the plan as the working view."),
                    angle.text);
    meridians_draw_given(builder);
    meridians_teach_reflection(builder);
}

static void teach_centre(Builder *builder, double example)
{
    const Lesson *lesson = builder->lesson;
    const AxisPair *axes = &lesson->pencil.axes;
    const bool zooms_in = builder_switch_layout(builder, &lesson->layout);
    builder_step(builder, "centre", _("The centre of the spheres"),
                 _("The axes meet at O_L = %s. A sphere about O_L turns into itself about either "
                   "axis, just as that surface does, so it cuts both surfaces in circles, seen "
                   "here as straight lines."),
                 builder_point(builder, axes->centre).text);
    if (zooms_in)
        meridians_redraw(builder);
    const Sketch work = builder_sketch(builder, LIFE_WORK);
    if (sketch_shows(work, axes->centre)) {
        sketch_point(work, OWNER_NONE, MARK_POINT, axes->centre, "O_L");
        for (int side = 0; side < 2; side++) {
            const Line axis = surface_axis(&axes->surface[side]);
            const double end = interval_clamp(axes->surface[side].meridian->box.y,
                                              line_height(axis, axes->centre));
            sketch_line(work, (Ink){ROLE_CENTRE, OWNER_BACKGROUND}, line_at(axis, end),
                        axes->centre);
        }
    }
    if (isnan(example))
        return;
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    g_autoptr(Section) section = section_new(&lesson->pencil, example);
    sketch_sphere(sketch, SPHERE, (Ball){axes->centre, example});
    parallels_draw_chords(lesson, section, sketch);
}

static void teach_one_sphere(Builder *builder, double radius)
{
    const Lesson *lesson = builder->lesson;
    builder->measure = radius;
    builder_step(builder, "sphere",
                 phrase_printf(_("One sphere, %s"), builder_measure(builder, radius).text).text,
                 _("Take any radius between R_min = %s and R_max = %s, say %s. The sphere is drawn "
                   "as a circle about O_L."),
                 builder_number(builder, lesson->sweep.lo).text,
                 builder_number(builder, lesson->sweep.hi).text,
                 builder_length(builder, radius).text);
    sketch_sphere(builder_sketch(builder, LIFE_TRACE), SPHERE,
                  (Ball){lesson->pencil.axes.centre, radius});
    g_autoptr(Section) section = section_new(&lesson->pencil, radius);
    parallels_teach(builder, section);
    builder_end_stage(builder);
}

static char *sphere_title(const char *measure)
{
    return g_strdup_printf(_("Sphere %s"), measure);
}

static char *sphere_text(const char *radius, guint points, const char *names)
{
    if (points == 0)
        return g_strdup_printf(
            _("On the sphere with %s no two parallels cross, so it gives no point."), radius);
    return g_strdup_printf(ngettext("Repeat with %s: circle, parallels, crossings, "
                                    "projectors. This sphere gives %u point, %s.",
                                    "Repeat with %s: circle, parallels, crossings, "
                                    "projectors. This sphere gives %u points, %s.",
                                    points),
                           radius, points, names);
}

static void teach(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const double example = lesson_has_sweep(lesson) ? parallels_choose_example(lesson) : NAN;
    teach_given(builder);
    teach_centre(builder, example);
    meridians_teach_contour_points(builder);
    builder_end_stage(builder);
    if (!intersection_is_empty(lesson->intersection)) {
        sphere_limits_teach_largest(builder);
        sphere_limits_teach_smallest(builder);
        sphere_limits_teach_monge(builder);
        stage_other_special(builder);
    }
    if (lesson_has_sweep(lesson)) {
        teach_one_sphere(builder, example);
        stage_more_auxiliaries(builder, &(AuxiliaryWords){sphere_title, sphere_text}, example);
        stage_cloud(builder);
    }
    stage_answer(builder);
}

static bool applies(const Plan *plan)
{
    return plan->method == METHOD_SPHERES;
}

const Construction CONSTRUCTION_SPHERES = {
    .name = "spheres",
    .title = N_("Auxiliary spheres"),
    .summary = N_("The axes meet: auxiliary spheres."),
    .symbol = "R",
    .sphere_axis = SPHERE_MEETS,
    .applies = applies,
    .prepare = prepare,
    .teach = teach,
    .measure = measure,
    .locate = locate,
    .draw_auxiliary = draw_auxiliary,
};
