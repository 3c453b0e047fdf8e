#include "lesson/constructions/sphere-limits.h"

#include "lesson/constructions/meridians.h"
#include "lesson/drafting/contour.h"
#include "lesson/drafting/lathe.h"
#include "lesson/families/spheres.h"
#include "lesson/telling/names.h"
#include "lesson/telling/naming.h"

#include <glib/gi18n.h>

/* A share of the objects' size. */
static const double LOCAL_AXIS = 0.08;

static Vec3 centre_of(const Teller *teller)
{
    return teller->solution->task.axes->centre;
}

static double radius_to(const Teller *teller, Vec3 point)
{
    return vec3_distance(point, centre_of(teller));
}

/* The key points that lie on the sphere of this radius, told already or not. */
static GPtrArray *finds_on(const Teller *teller, double radius, bool are_told)
{
    GPtrArray *finds = g_ptr_array_new();
    for (guint i = 0; i < teller->solution->finds->len; i++) {
        Find *find = solution_find(teller->solution, i);
        if (find->is_told == are_told && (are_told || find->probe.reason == REASON_LIMIT) &&
            fabs(radius_to(teller, find->spot.at) - radius) <=
                solution_margin(teller->solution) / 2)
            g_ptr_array_add(finds, find);
    }
    return finds;
}

/* A point of the plane of the axes shows its own distance. Any other shows it at the end of its
 * parallel. */
static MoveId sphere_through(const Teller *teller, const Find *find)
{
    const Monge *monge = teller->monge;
    const MoveId centre = spheres_centre(teller->solution);
    const int view = monge->layout->true_view;
    const Facet *facet = model_facet_at(teller->solution->models[find->probe.side], find->spot.at,
                                        solution_margin(teller->solution));
    const Lathe *lathe = contour_lathe(teller->solution, find->probe.side, facet);
    MoveId end = find->spot.in[view];
    if (find->way == WAY_SPHERE)
        return find->auxiliary;
    if (find->probe.reason != REASON_CONTOUR && lathe != NULL)
        end = lathe_cross(monge, lathe, board_perpendicular(monge->board, lathe->axis, end),
                          lathe_turn(lathe, find->spot.at, 0));
    const MoveId sphere = board_circle(monge->board, centre, (MoveId[]){centre, end});
    const double radius = board_move(monge->board, sphere)->result.radius / monge_scale(monge);
    return fabs(radius - radius_to(teller, find->spot.at)) <= solution_margin(teller->solution)
               ? sphere
               : NO_MOVE;
}

static void draw_limit(Teller *teller, MoveId sphere, const char *name)
{
    teller_draw_auxiliary(teller, sphere);
    teller_name(teller, sphere, teller->monge->layout->true_view, name, false);
}

/* Into the current step: the sphere, and the points of it that are still to be constructed. */
static void work_limit(Teller *teller, double radius, const char *name)
{
    Builder *builder = teller->builder;
    g_autoptr(GPtrArray) told = finds_on(teller, radius, true);
    g_autoptr(GPtrArray) untold = finds_on(teller, radius, false);
    g_autofree char *names = finds_dup_names(untold);
    teller_plan(teller, untold);
    if (untold->len > 0 || told->len > 0)
        draw_limit(teller, sphere_through(teller, finds_at(untold->len > 0 ? untold : told, 0)),
                   name);
    teller_construct(teller, untold);
    if (untold->len > 0)
        builder_say(builder,
                    _("Its circle of contact crosses the circles in which it cuts the other "
                      "surface at %s."),
                    names);
    else
        teller_recall(teller, told, VIEW_BIT(builder->layout->true_view));

    teller_end_stage(teller);
}

void sphere_limits_tell_largest(Teller *teller)
{
    Builder *builder = teller->builder;
    const double radius = builder->measure = builder->lesson->sweep.hi;
    const Phrase length = builder_length(builder, radius);
    const char *title = _("The largest sphere");
    g_autoptr(GPtrArray) told = finds_on(teller, radius, true);
    g_autofree char *names = finds_dup_names(told);
    if (told->len > 0)
        builder_step(builder, "largest", title,
                     _("The curve is farthest from O_L at %s, so the largest useful sphere passes "
                       "through there: R_max = %s."),
                     names, length.text);
    else
        builder_step(builder, "largest", title,
                     _("The largest useful sphere touches one of the surfaces, where a normal of "
                       "its meridian passes through O_L: R_max = %s."),
                     length.text);
    work_limit(teller, radius, "R_max");
}

/* The paper's system Cuv: v along the axis, and u through the point where the meridian starts. */
static void say_local_system(const Teller *teller, int side, const SphereTouch *touch)
{
    Builder *builder = teller->builder;
    const Surface *surface = &builder->lesson->objects[side]->surface;
    const Line axis = surface_axis(surface);
    const Vec3 spoke = contour_first_lathe(teller->solution, side)->spoke;
    const double start = meridian_joint(surface->meridian, 0).y;
    const double sense = interval_middle(surface->meridian->box.y) < start ? -1 : 1;
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    const Vec3 origin = line_at(axis, start);
    const Vec3 tips[] = {
        vec3_step(origin, spoke, LOCAL_AXIS * sketch.layout->size),
        vec3_step(origin, axis.direction, sense * LOCAL_AXIS * sketch.layout->size)};
    for (int i = 0; i < 2; i++) {
        sketch_arrow(sketch, (Ink){ROLE_CONSTRUCTION, OWNER_NONE}, origin, tips[i]);
        sketch_quantity(sketch, OWNER_NONE, i == 0 ? "u" : "v", &tips[i], 1);
    }
    sketch_quantity(sketch, OWNER_NONE, "C", &origin, 1);
    builder_say(builder,
                _("The sphere through N touches the surface, and has %s = %s; N lies u = %s from "
                  "the axis, and v = %s along it from its end C."),
                phrase_printf("R_L%d", side + 1).text,
                builder_length(builder, radius_to(teller, touch->at)).text,
                builder_number(builder, vec3_length(line_offset(axis, touch->at))).text,
                builder_number(builder, sense * (line_height(axis, touch->at) - start)).text);
}

static void tell_tangent_sphere(Teller *teller, int side, const SphereTouch *touch)
{
    Builder *builder = teller->builder;
    const int view = builder->layout->true_view;
    const Phrase meridian = indexed_phrase("m", (guint)side + 1);
    const Phrase name = phrase_printf("R_L%d", side + 1);
    const Phrase id = phrase_printf("tangent-sphere-%d", side + 1);
    g_autofree char *title = g_strdup_printf(_("Tangent sphere: %s"), builder_name(builder, side));
    if (touch->sphere == NO_MOVE) {
        builder_step(
            builder, id.text, title,
            _("No perpendicular from O_L meets %s, so no sphere about O_L touches this surface."),
            meridian.text);
        meridians_name(teller, side, false);
        return;
    }
    builder_step(
        builder, id.text, title,
        touch->way == FOOT_BY_EYE ? _("Read off the point N of %s that is nearest to O_L.")
        : touch->way == FOOT_ON_CIRCLE
            ? _("Join O_L to the centre of the circle %s, and cross that circle at N.")
        : touch->way == FOOT_BY_SUBNORMAL
            ? _("The parabola %s has a constant subnormal, so find that from its tangent at the "
                "rim, lay it off from O_L toward the vertex, and go square to the axis to N.")
            : _("Drop the perpendicular from O_L to %s, with its foot at N."),
        meridian.text);
    meridians_name(teller, side, false);
    board_move(teller->monge->board, touch->sphere)->purpose = PURPOSE_AUXILIARY;
    teller_plan_move(teller, touch->sphere);
    teller_draw(teller, touch->normal);
    teller_draw(teller, touch->sphere);
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    const Vec3 inward = vec3_unit(vec3_sub(centre_of(teller), touch->at));
    sketch_right_angle(sketch, OWNER_NONE, touch->at,
                       vec3_cross(inward, sketch_view(sketch)->toward), inward);
    teller_name(teller, touch->foot, view, "N", false);
    teller_name(teller, touch->sphere, view, name.text, false);
    say_local_system(teller, side, touch);
    teller_end_stage(teller);
}

void sphere_limits_tell_smallest(Teller *teller)
{
    Builder *builder = teller->builder;
    double touching = 0;
    for (int side = 0; side < 2; side++) {
        const SphereTouch touch = spheres_smallest_touch(teller->solution, side);
        tell_tangent_sphere(teller, side, &touch);
        if (touch.sphere != NO_MOVE)
            touching = fmax(touching, radius_to(teller, touch.at));
    }
    const double radius = builder->measure = builder->lesson->sweep.lo;
    const Phrase length = builder_length(builder, radius);
    const char *title = _("The smallest sphere");
    g_autoptr(GPtrArray) told = finds_on(teller, radius, true);
    g_autoptr(GPtrArray) untold = finds_on(teller, radius, false);
    g_autofree char *names = finds_dup_names(told);
    const bool is_tangent = fabs(radius - touching) <= solution_margin(teller->solution) / 2;
    if (untold->len > 0 || told->len == 0 || is_tangent)
        builder_step(builder, "smallest", title,
                     _("A useful sphere must reach both surfaces, so the smallest is the larger "
                       "tangent sphere: R_min = %s."),
                     length.text);
    else
        builder_step(builder, "smallest", title,
                     _("No tangent sphere meets the curve, which is nearest to O_L at %s, so the "
                       "smallest useful sphere passes through there: R_min = %s."),
                     names, length.text);
    work_limit(teller, radius, "R_min");
}
