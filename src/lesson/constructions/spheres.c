/* Auxiliary spheres, for axes that meet. The order of the steps follows Obradović, “Determination
 * of Intersecting Curve Between Two Surfaces of Revolution with Intersecting Axes by Use of
 * Auxiliary Spheres”. And the case in which one sphere settles it, by Monge's theorem. */
#include "lesson/families/spheres.h"
#include "lesson/drafting/sections.h"

#include "lesson/constructions/meridians.h"
#include "lesson/constructions/one-sphere.h"
#include "lesson/constructions/sphere-limits.h"
#include "lesson/telling/ending.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/names.h"
#include "lesson/telling/ordinary.h"
#include "lesson/telling/setting.h"

#include <glib/gi18n.h>

/* Axes that meet farther from the bodies than this many times their size are as good as parallel.
 */
static const double FARTHEST_CENTRE = 1.5;

static bool has_far_centre(const AxisPair *axes)
{
    return vec3_distance(axes->centre, surface_ball(&axes->surface[0]).centre) >
           FARTHEST_CENTRE * axes->size;
}

/* A hole that is seen end on shows its curve already, and spheres would take a further view. */
static bool has_hole_end_on(const Plan *plan)
{
    for (int side = 0; side < 2; side++)
        if (plan->objects[side]->is_cutter && object_is_ever_end_on(plan->objects[side]) &&
            directions_are_parallel(plan->axes.plane.y, (Vec3){1, 0, 0}))
            return true;
    return false;
}

static Fit spheres_fit(const Plan *plan)
{
    if (plan->method != METHOD_SPHERES)
        return FIT_NONE;
    if (has_far_centre(&plan->axes))
        return FIT_PLOTTED;
    return has_hole_end_on(plan) ? FIT_END_ON : FIT_AXES_MEET;
}

/* The radius of the sphere about the centre that a cone or a cylinder, produced, touches. */
static double inscribed_radius(const Plan *plan, int side)
{
    const Piece *ruling = object_ruling(plan->objects[side]);
    const Vec2 centre = {
        0, line_height(surface_axis(&plan->objects[side]->surface), plan->axes.centre)};
    return ruling != NULL
               ? fabs(vec2_cross(vec2_unit(ruling->c[1]), vec2_sub(centre, ruling->c[0])))
               : NAN;
}

static Fit conics_fit(const Plan *plan)
{
    return plan->method == METHOD_SPHERES && fabs(inscribed_radius(plan, 0) -
                                                  inscribed_radius(plan, 1)) <= plan->axes.tolerance
               ? FIT_AT_ONCE
               : FIT_NONE;
}

static void conics_pose(Lesson *lesson, Task *task)
{
    task->family = &FAMILY_SPHERES;
    task->find_limits = spheres_find_limits;
    task->needs = NEED_AXES;
    task->finds_contour = task->limits_first = task->falls_apart = true;
}

static void spheres_pose(Lesson *lesson, Task *task)
{
    const AxisPair *axes = task->axes;
    conics_pose(lesson, task);
    task->falls_apart = false;
    task->reflects = true;
    task->room = (Circle){axes->centre, axes->plane.y, 0};
    for (guint i = 0; i < lesson->intersection->branches->len && !has_far_centre(axes); i++) {
        const Branch *branch = intersection_branch(lesson->intersection, i);
        for (guint k = 0; k < branch->points->len; k++)
            task->room.radius =
                fmax(task->room.radius, vec3_distance(axes->centre, branch_point(branch, k)));
    }
}

static void draw_centre(Teller *teller)
{
    Builder *builder = teller->builder;
    const MoveId centre = spheres_centre(teller->solution);
    teller_draw(teller, centre);
    teller_make_lasting(teller, centre);
    sketch_point(builder_sketch(builder, LIFE_AUXILIARIES), OWNER_NONE, MARK_POINT,
                 teller->solution->task.axes->centre, "O_L");
}

static void tell_centre(Teller *teller)
{
    Builder *builder = teller->builder;
    builder_step(builder, "centre", _("The centre of the spheres"),
                 _("The axes meet at O_L = %s. A sphere about O_L turns into itself about either "
                   "axis, just as that surface does, so it cuts both surfaces in circles, seen "
                   "here as straight lines."),
                 builder_point(builder, teller->solution->task.axes->centre).text);
    draw_centre(teller);
    teller_end_stage(teller);
}

static void say_position(const Teller *teller)
{
    Builder *builder = teller->builder;
    const Lesson *lesson = builder->lesson;
    const Phrase angle = angle_phrase(lesson->plan.axes.angle);
    if (lesson->has_chosen_axis[0] || lesson->has_chosen_axis[1])
        builder_say(builder,
                    _("Any line through its centre is an axis of a sphere, so give %s one that "
                      "meets the other axis, and auxiliary spheres will find the curve."),
                    builder_name(builder, lesson->has_chosen_axis[1]));
    else if (builder->layout->true_view > VIEW_PLAN)
        builder_say(builder,
                    _("The axes meet at %s, so auxiliary spheres will find the curve, in a view "
                      "that shows the plane of the axes true."),
                    angle.text);
    else
        builder_say(builder, _("The axes meet at %s, so auxiliary spheres will find the curve."),
                    angle.text);
}

static char *sphere_title(const char *measure)
{
    return g_strdup_printf(_("Sphere %s"), measure);
}

static char *sphere_text(const char *radius, guint points, const char *names)
{
    if (points == 0)
        return g_strdup_printf(_("The sphere with %s gives no new point."), radius);
    return g_strdup_printf(ngettext("Repeat with %s: circle, parallels, crossings, projectors. "
                                    "This sphere gives %u point, %s.",
                                    "Repeat with %s: circle, parallels, crossings, projectors. "
                                    "This sphere gives %u points, %s.",
                                    points),
                           radius, points, names);
}

static const AuxiliaryWords SPHERE_WORDS = {sphere_title, sphere_text};

static void spheres_teach(Builder *builder)
{
    g_auto(Teller) teller = teller_for(builder);
    setting_state_task(&teller, "position");
    say_position(&teller);
    setting_add_views(&teller);
    meridians_tell(&teller);
    const guint first_near = builder->lesson->steps->len;
    tell_centre(&teller);
    meridians_tell_contour(&teller);
    keys_tell(&teller, REASON_EDGE);
    if (lesson_has_sweep(builder->lesson)) {
        sphere_limits_tell_largest(&teller);
        sphere_limits_tell_smallest(&teller);
    }
    keys_tell(&teller, REASON_LIMIT);
    keys_tell_all(&teller);
    one_sphere_tell(&teller);
    ordinary_tell_rest(&teller, &SPHERE_WORDS);
    if (lesson_has_sweep(builder->lesson))
        stage_cloud(builder, teller.solution->views.working);
    builder_close_in(builder, first_near);
    ending_tell(&teller);
}

static void tell_monge(Teller *teller)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) finds = teller_finds(teller, REASON_LIMIT);
    g_autofree char *names = finds_dup_names(finds);
    const SphereTouch touches[] = {spheres_smallest_touch(teller->solution, 0),
                                   spheres_smallest_touch(teller->solution, 1)};
    builder_step(builder, "monge", _("Monge’s theorem"),
                 _("The sphere of radius %s about O_L, where the axes meet, touches both surfaces, "
                   "so by Monge’s theorem the curve falls apart into two plane conics."),
                 builder_length(builder, inscribed_radius(&builder->lesson->plan, 0)).text);
    draw_centre(teller);
    teller_plan(teller, finds);
    teller_draw_auxiliary(teller, finds->len > 0 ? finds_at(finds, 0)->auxiliary
                                                 : touches[touches[0].sphere == NO_MOVE].sphere);
    teller_construct(teller, finds);
    if (finds->len > 0)
        builder_say(builder, _("Both pass through %s, where the two circles of contact cross."),
                    names);
    teller_end_stage(teller);
}

static void conics_teach(Builder *builder)
{
    g_auto(Teller) teller = teller_for(builder);
    const bool has_one_apex =
        inscribed_radius(&builder->lesson->plan, 0) <= builder->lesson->plan.axes.tolerance;
    setting_state_task(&teller, "position");
    builder_say(builder, "%s",
                has_one_apex
                    ? _("The cones have one apex, so they meet in straight lines through it.")
                    : _("One sphere fits into both, so the curve is plane and needs few points."));
    setting_add_views(&teller);
    if (has_one_apex)
        tell_centre(&teller);
    else
        tell_monge(&teller);
    keys_tell_all(&teller);
    ordinary_tell_rest(&teller, &SPHERE_WORDS);
    ending_tell(&teller);
}

const Construction CONSTRUCTION_SPHERES = {
    .name = "spheres",
    .title = N_("Auxiliary spheres"),
    .summary = N_("The axes meet: auxiliary spheres."),
    .symbol = "R",
    .sphere_axis = SPHERE_MEETS,
    .fit = spheres_fit,
    .pose = spheres_pose,
    .teach = spheres_teach,
};

const Construction CONSTRUCTION_CONICS = {
    .name = "conics",
    .title = N_("Monge’s theorem"),
    .summary = N_("One sphere touches both: Monge’s theorem."),
    .symbol = "R",
    .fit = conics_fit,
    .pose = conics_pose,
    .teach = conics_teach,
};
