/* Eccentric spheres, for a torus and a surface whose axis lies in its mid-plane. */
#include "lesson/families/eccentric.h"

#include "geometry/tolerance.h"
#include "lesson/telling/ending.h"
#include "lesson/telling/keys.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"
#include "lesson/telling/ordinary.h"
#include "lesson/telling/setting.h"

#include <glib/gi18n.h>

/* Which of the two is such a torus; −1 if neither is. */
static int torus_side(const Plan *plan)
{
    for (int side = 0; side < 2 && plan->method == METHOD_SKEW; side++) {
        const Object *torus = plan->objects[side];
        const Line axis = {
            line_at(surface_axis(&torus->surface), meridian_piece(torus->meridian, 0)->c[0].y),
            torus->surface.frame.z};
        const Line other = surface_axis(&plan->objects[1 - side]->surface);
        if (torus->shape == SHAPE_TORUS &&
            fabs(vec3_dot(axis.direction, other.direction)) < TOLERANCE_COMPUTED &&
            fabs(line_height(axis, other.origin)) <= plan->axes.tolerance)
            return side;
    }
    return -1;
}

static Fit fit(const Plan *plan)
{
    return torus_side(plan) >= 0 ? FIT_ECCENTRIC : FIT_NONE;
}

static void pose(Lesson *lesson, Task *task)
{
    task->family = &FAMILY_ECCENTRIC;
    task->lead = torus_side(&lesson->plan);
    task->normal = lesson->objects[task->lead]->surface.frame.z;
    task->needs = need_end_of(task->lead);
    task->may_need = need_end_of(1 - task->lead);
    task->finds_contour = true;
}

static void tell_tube(Teller *teller, const Eccentric *eccentric, const Auxiliary *sphere)
{
    Builder *builder = teller->builder;
    const int lead = teller->solution->task.lead;
    const int view = sphere->view;
    builder_step(
        builder, "tube",
        phrase_printf(_("A circle of the tube, %s"), builder_measure(builder, sphere->measure).text)
            .text,
        _("Turn a ray about the centre C of %s from the perpendicular to the other axis to %s. Its "
          "plane cuts the tube in a circle K₁ about M, seen here as a straight line."),
        builder_name(builder, lead), builder_measure(builder, sphere->measure).text);

    teller_name(teller, eccentric->centre, view, "C", false);
    teller_name(teller, eccentric->middle, view, "M", false);
    teller_name_line(teller, &eccentric->tube, view, "K1");
    board_move(teller->monge->board, eccentric->tube.ring.in[view])->purpose = PURPOSE_HELPER;
    teller_draw_line(teller, &eccentric->tube, VIEW_BIT(view));
    sketch_circle(sketch_in(builder_sketch(builder, LIFE_STAGE), view),
                  (Ink){ROLE_CURVE, owner_of(lead)}, &eccentric->tube.ring.circle);
}

static void tell_one_sphere(Teller *teller)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) finds = ordinary_begin_first(teller);
    if (finds == NULL)
        return;
    const Auxiliary *sphere = solution_auxiliary(teller->solution, 0);
    const Eccentric eccentric = eccentric_at(teller->solution, sphere->measure);
    const int other = 1 - teller->solution->task.lead;
    g_autofree char *names = finds_dup_names(finds);
    tell_tube(teller, &eccentric, sphere);
    builder_step(
        builder, "sphere", _("Its sphere"),
        _("Every sphere through K₁ has its centre on the perpendicular at M. Take the centre O "
          "where that meets the axis of %s, and draw the circle through the ends of K₁ (r = %s)."),
        builder_name(builder, other),
        builder_length(builder, lesson_locate(builder->lesson, sphere->measure).sphere.radius)
            .text);
    teller_draw_auxiliary(teller, eccentric.sphere);
    teller_name(teller, eccentric.sphere_centre, sphere->view, "O", false);
    builder_step(builder, "crossings", _("Where the circles cross"),
                 _("With its centre on the axis, the sphere cuts %s in a parallel. That and K₁ lie "
                   "on one sphere, so they meet where their lines cross: in %s."),
                 builder_name(builder, other), names);
    ordinary_mark_crossings(teller, finds);
    ordinary_tell_depths(teller, finds);
}

static char *sphere_title(const char *measure)
{
    return g_strdup_printf(_("Sphere at %s"), measure);
}

static char *sphere_text(const char *measure, guint points, const char *names)
{
    if (points == 0)
        return g_strdup_printf(_("The circle of the tube at %s misses the other surface."),
                               measure);
    return g_strdup_printf(ngettext("Repeat at %s: another circle of the tube, another centre, "
                                    "another sphere. It gives %u point, %s.",
                                    "Repeat at %s: another circle of the tube, another centre, "
                                    "another sphere. It gives %u points, %s.",
                                    points),
                           measure, points, names);
}

static void teach(Builder *builder)
{
    g_auto(Teller) teller = teller_for(builder);
    const int lead = teller.solution->task.lead;
    setting_state_task(&teller, "given");
    builder_say(builder,
                _("The axes are skew, but that of %s lies in the mid-plane of %s, so spheres still "
                  "serve, each with a centre of its own."),
                builder_name(builder, 1 - lead), builder_name(builder, lead));
    setting_add_views(&teller);
    keys_tell_all(&teller);
    tell_one_sphere(&teller);
    ordinary_tell_rest(&teller, &(AuxiliaryWords){sphere_title, sphere_text});
    ending_tell(&teller);
}

const Construction CONSTRUCTION_ECCENTRIC = {
    .name = "eccentric",
    .title = N_("Eccentric spheres"),
    .summary = N_("An axis in the mid-plane of a torus: eccentric spheres."),
    .symbol = "φ",
    .measures = MEASURE_ANGLE,
    .ignores_flats = true,
    .fit = fit,
    .pose = pose,
    .teach = teach,
};
