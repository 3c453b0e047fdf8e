/* Constructions by a family of parallel auxiliary planes: planes across parallel axes, planes along
 * two cylinders, and planes across one axis, whose parallels pierce the other object (Veličković,
 * “Intersections of Surfaces of Revolution”, 3.3 and 3.4). */
#include "lesson/families/planes.h"

#include "lesson/constructions/one-plane.h"
#include "lesson/drafting/sections.h"
#include "lesson/telling/ending.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/ordinary.h"
#include "lesson/telling/setting.h"

#include <glib/gi18n.h>

static Vec3 axis_of(const Plan *plan, int side)
{
    return plan->objects[side]->surface.frame.z;
}

/* The larger, the fewer new views it takes to look along it. */
static int ease_of(Vec3 axis)
{
    return 1 + 4 * (fabs(axis.z) == 1) + 3 * (fabs(axis.y) == 1) + (axis.z == 0 || axis.y == 0);
}

static bool cuts_both_simply(const Plan *plan, int side)
{
    return object_is_cut_simply(plan->objects[1 - side], axis_of(plan, side));
}

/* The surface whose parallels are used. Measures that the user has chosen were along the easier
 * axis. */
static int leading_side(const Plan *plan, bool has_measures)
{
    if (!object_is_revolved(plan->objects[1]))
        return 0;
    if (!has_measures &&
        object_is_spherical(plan->objects[0]) != object_is_spherical(plan->objects[1]))
        return object_is_spherical(plan->objects[0]);
    if (!has_measures && cuts_both_simply(plan, 0) != cuts_both_simply(plan, 1))
        return cuts_both_simply(plan, 1);
    return ease_of(axis_of(plan, 1)) > ease_of(axis_of(plan, 0));
}

static bool is_sphere(const Object *object)
{
    Ball ball;
    return object_is_sphere(object, &ball);
}

/* Heights are measured from the origin, along a normal that points up, away or to the right. */
static void pose_along(Lesson *lesson, Task *task, Vec3 normal)
{
    task->family = &FAMILY_PLANES;
    task->find_limits = planes_find_limits;
    task->normal = vec3_scale(normal, vec3_dot(normal, ODD_DIRECTION) < 0 ? -1 : 1);
    lesson->symbol = fabs(normal.z) == 1   ? "z"
                     : fabs(normal.y) == 1 ? "y"
                     : fabs(normal.x) == 1 ? "x"
                                           : "h";
}

/* A slanting cylinder that runs along the picture plane has its end folded instead of a new view.
 */
static void ask_for_end_of(const Lesson *lesson, int side, Task *task)
{
    const Object *object = lesson->objects[side];
    const bool can_fold = object->shape == SHAPE_CYLINDER && !object_is_ever_end_on(object) &&
                          directions_are_square(object->surface.frame.z, task->normal) &&
                          (fabs(task->normal.y) == 1 || fabs(task->normal.z) == 1);
    if (can_fold)
        task->may_need |= need_end_of(side);
    else
        task->needs |= need_end_of(side);
}

static void pose_across(Lesson *lesson, Task *task)
{
    const int lead = leading_side(&lesson->plan, task->chosen->len > 0);
    const Object *other = lesson->objects[1 - lead];
    const bool shares_axis = lesson->plan.method == METHOD_PLANES;
    pose_along(lesson, task, axis_of(&lesson->plan, lead));
    task->lead = shares_axis && is_sphere(lesson->objects[lead]) ? 1 - lead : lead;
    task->needs = need_end_of(task->lead);
    task->plots =
        !shares_axis && object_is_revolved(other) && !cuts_both_simply(&lesson->plan, lead);
    if (!shares_axis && object_is_revolved(other) && !object_is_spherical(other))
        ask_for_end_of(lesson, 1 - lead, task);
}

/* The side of a sphere whose partner is a cylinder that the front view or the plan shows end on;
 * else −1. Planes across that would run nearly along the curve. */
static int sphere_beside_cylinder(const Plan *plan)
{
    for (int side = 0; side < 2 && plan->method == METHOD_PLANES; side++)
        if (object_is_spherical(plan->objects[side]) &&
            (object_is_end_on(plan->objects[1 - side], (Vec3){0, 0, 1}) ||
             object_is_end_on(plan->objects[1 - side], (Vec3){0, 1, 0})))
            return side;
    return -1;
}

static void pose_along_both(Lesson *lesson, Task *task)
{
    const int sphere = sphere_beside_cylinder(&lesson->plan);
    if (sphere >= 0) {
        pose_along(lesson, task, vec3_cross(axis_of(&lesson->plan, 1 - sphere), (Vec3){1, 0, 0}));
        task->lead = sphere;
        task->divides_base = !task->needs_count && task->chosen->len == 0;
        return;
    }
    pose_along(lesson, task,
               vec3_unit(vec3_cross(axis_of(&lesson->plan, 0), axis_of(&lesson->plan, 1))));
    for (int side = 0; side < 2; side++)
        ask_for_end_of(lesson, side, task);
}

static void say_planes(const Teller *teller)
{
    Builder *builder = teller->builder;
    const Lesson *lesson = builder->lesson;
    const int lead = teller->solution->task.lead;
    const char *leader = builder_name(builder, lead);
    const char *other = builder_name(builder, 1 - lead);
    const Phrase apart = builder_length(builder, lesson->plan.axes.distance);
    const bool is_skew = lesson->plan.method == METHOD_SKEW;
    if (lesson->construction == &CONSTRUCTION_RULINGS && sphere_beside_cylinder(&lesson->plan) >= 0)
        builder_say(builder,
                    _("Planes along the axis of %s cut it in straight lines, and %s in circles."),
                    other, leader);
    else if (lesson->construction == &CONSTRUCTION_RULINGS && is_skew)
        builder_say(builder,
                    _("The axes pass %s apart, and a plane parallel to both cuts each cylinder in "
                      "straight lines."),
                    apart.text);
    else if (lesson->construction == &CONSTRUCTION_RULINGS)
        builder_say(builder, "%s",
                    _("A plane parallel to both axes cuts each cylinder in straight lines."));
    else if (lesson->plan.method == METHOD_EQUATION)
        builder_say(builder,
                    _("%s is given by an equation, so find where the parallels of %s pierce it."),
                    other, leader);
    else if (lesson->objects[0]->shape == SHAPE_CYLINDER &&
             lesson->objects[1]->shape == SHAPE_CYLINDER && lesson->plan.method == METHOD_PLANES)
        builder_say(builder,
                    _("The axes are parallel, %s apart, so the cylinders meet in straight lines."),
                    apart.text);
    else if (object_is_spherical(lesson->objects[1 - lead]))
        builder_say(builder,
                    _("Every plane cuts a sphere in a circle, so planes square to the axis of %s "
                      "cut both in circles."),
                    leader);
    else if (lesson->plan.method == METHOD_PLANES)
        builder_say(
            builder,
            _("The axes are parallel, %s apart, so planes square to them cut both in circles."),
            apart.text);
    else if (cuts_both_simply(&lesson->plan, lead) && is_skew)
        builder_say(builder,
                    _("The axes pass %s apart, but planes square to that of %s cut it in circles, "
                      "and %s in straight lines."),
                    apart.text, leader, other);
    else if (cuts_both_simply(&lesson->plan, lead))
        builder_say(
            builder,
            _("Planes square to the axis of %s cut it in circles, and %s in straight lines."),
            leader, other);
    else
        builder_say(builder,
                    _("No planes cut both in simple lines, so take those that cut %s in circles, "
                      "and plot their sections of %s."),
                    leader, other);
}

static void teach(Builder *builder)
{
    g_auto(Teller) teller = teller_for(builder);
    setting_state_task(&teller, "given");
    say_planes(&teller);

    setting_add_views(&teller);
    keys_tell_all(&teller);
    one_plane_tell(&teller);
    ordinary_tell_rest(&teller, &PLANE_WORDS);
    ending_tell(&teller);
}

/* A sphere and a tilted axis are better served by spheres, which need no new view. */
static Fit planes_fit(const Plan *plan)
{
    if (plan->method != METHOD_PLANES)
        return FIT_NONE;
    if (sphere_beside_cylinder(plan) >= 0)
        return FIT_AXES_MEET;
    const bool has_sphere = is_sphere(plan->objects[0]) || is_sphere(plan->objects[1]);
    const bool is_upright = ease_of(axis_of(plan, 0)) > 2;
    const bool is_in_true_shape = ease_of(plan->axes.plane.y) > 2;
    return has_sphere && !is_upright && is_in_true_shape ? FIT_SIMPLE_PLANES : FIT_PARALLEL_AXES;
}

static bool axes_cross(const Plan *plan)
{
    return plan->method == METHOD_SKEW || plan->method == METHOD_SPHERES;
}

static Fit rulings_fit(const Plan *plan)
{
    if (sphere_beside_cylinder(plan) >= 0)
        return FIT_PARALLEL_AXES;
    return axes_cross(plan) && plan->objects[0]->shape == SHAPE_CYLINDER &&
                   plan->objects[1]->shape == SHAPE_CYLINDER
               ? FIT_SIMPLE_PLANES
               : FIT_NONE;
}

static Fit parallels_fit(const Plan *plan)
{
    if (!axes_cross(plan))
        return plan->method == METHOD_EQUATION ? FIT_PLOTTED : FIT_NONE;
    return cuts_both_simply(plan, leading_side(plan, false)) ? FIT_SIMPLE_PLANES : FIT_PLOTTED;
}

const Construction CONSTRUCTION_PLANES = {
    .name = "planes",
    .title = N_("Planes across both axes"),
    .summary = N_("The axes are parallel: auxiliary planes."),
    .symbol = "h",
    .sphere_axis = SPHERE_RUNS_BESIDE,
    .fit = planes_fit,
    .pose = pose_across,
    .teach = teach,
};

const Construction CONSTRUCTION_RULINGS = {
    .name = "rulings",
    .title = N_("Planes along both axes"),
    .summary = N_("Planes along both axes cut in simple lines."),
    .symbol = "h",
    .sphere_axis = SPHERE_RUNS_BESIDE,
    .fit = rulings_fit,
    .pose = pose_along_both,
    .teach = teach,
};

const Construction CONSTRUCTION_PARALLELS = {
    .name = "parallels",
    .title = N_("Planes across one axis"),
    .summary = N_("Parallels of one surface pierce the other."),
    .symbol = "h",
    .sphere_axis = SPHERE_RUNS_BESIDE,
    .fit = parallels_fit,
    .pose = pose_across,
    .teach = teach,
};
