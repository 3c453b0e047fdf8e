#include "projection/bodies.h"

#include "geometry/pierce.h"
#include "geometry/tolerance.h"

/* A ray in a surface's own frame. */
typedef struct {
    Vec3 start, run;
    double throat;  /* how far along it is nearest to the axis */
    double least2;  /* the square of its distance from the axis there */
    double spread2; /* the square of its run across the axis */
} LocalRay;

/* A level ray from the axis, outward, meets the stretch on both sides alike. */
static bool crosses_odd_times(const Stretch *stretch, Vec2 point)
{
    const Interval radii = interval_abs(stretch->box.x);
    const bool is_above[] = {stretch->ends[0].point.y > point.y,
                             stretch->ends[1].point.y > point.y};
    if (!interval_holds(stretch->box.y, point.y) || radii.hi < point.x)
        return false;
    if (radii.lo > point.x)
        return is_above[0] != is_above[1];
    Piercing piercings[MAX_STRETCH_PIERCINGS];
    const guint count =
        pierce_stretch(stretch, (LocalLine){{0, 0, point.y}, {1, 0, 0}}, 0, piercings);
    bool is_odd = false;
    for (guint i = 0; i < count; i++)
        is_odd ^= piercings[i].distance > point.x &&
                  (!piercings[i].touches || is_above[0] != is_above[1]);
    return is_odd;
}

static bool may_be_near(const Stretch *stretch, Vec2 point, double margin)
{
    return box2_holds(box2_widen((Box2){interval_abs(stretch->box.x), stretch->box.y}, margin),
                      point) &&
           (stretch_clearance(stretch, point) <= margin ||
            stretch_clearance(stretch, (Vec2){-point.x, point.y}) <= margin);
}

/* Counts the parallels that pass outside the point at its height. */
bool body_contains(const Surface *surface, Vec3 point, double margin)
{
    const Vec3 local = frame3_local(&surface->frame, point);
    const Vec2 flat = {vec2_length((Vec2){local.x, local.y}), local.z};
    const GArray *bundles = surface->meridian->bundles;
    if (!interval_holds(interval_widen(surface->meridian->box.y, -margin), flat.y) ||
        !surface_sweeps(surface, point, -margin))
        return false;
    bool is_inside = false;
    bool is_near = false;
    for (guint i = 0; i < bundles->len; i++) {
        const Bundle *bundle = &g_array_index(bundles, Bundle, i);
        if (!interval_holds(interval_widen(bundle->box.y, margin), flat.y) ||
            bundle->box.x.hi + margin < flat.x)
            continue;
        for (const Stretch *stretch = bundle->first; stretch < bundle->end; stretch++) {
            is_inside ^= crosses_odd_times(stretch, flat);
            is_near = is_near || may_be_near(stretch, flat, margin);
        }
    }
    return is_inside && (!is_near || surface_foot(surface, point).distance > margin);
}

double bodies_exact_margin(const Bodies *bodies)
{
    return TOLERANCE_GIVEN * bodies->size;
}

bool bodies_keep(const Bodies *bodies, Carriers carriers, Vec3 point)
{
    if (bodies->mode == BODIES_WHOLE)
        return true;
    const bool is_hole_wall = bodies->mode == BODIES_CUT && carriers.first == bodies->cutter &&
                              carriers.second == bodies->cutter;
    for (guint i = 0; i < scene_length(bodies->scene); i++) {
        const Object *object = scene_object(bodies->scene, i);
        if (i != carriers.first && i != carriers.second && object->kind == OBJECT_SURFACE &&
            body_contains(&object->surface, point, TOLERANCE_WELD * bodies->size))
            return is_hole_wall;
    }
    return !is_hole_wall;
}

static LocalRay local_ray(const Surface *surface, Line ray)
{
    LocalRay local = {.start = frame3_local(&surface->frame, ray.origin),
                      .run = frame3_local_vector(&surface->frame, ray.direction)};
    const Vec2 start = {local.start.x, local.start.y};
    const Vec2 run = {local.run.x, local.run.y};
    local.spread2 = vec2_dot(run, run);
    local.throat = local.spread2 > 0 ? -vec2_dot(start, run) / local.spread2 : 0;
    local.least2 =
        vec2_dot(vec2_step(start, run, local.throat), vec2_step(start, run, local.throat));
    return local;
}

/* Whether the ray, past `own`, comes into the ring that the box sweeps. */
static bool enters_ring(const LocalRay *ray, Box2 box, double own, double reach)
{
    Interval along = {own, reach};
    if (ray->run.z != 0)
        along = interval_meet(along, interval_between((box.y.lo - ray->start.z) / ray->run.z,
                                                      (box.y.hi - ray->start.z) / ray->run.z));
    if (along.lo > along.hi || (ray->run.z == 0 && !interval_holds(box.y, ray->start.z)))
        return false;
    const Interval radii2 = interval_shift(
        interval_scale(interval_square(interval_shift(along, -ray->throat)), ray->spread2),
        ray->least2);
    return interval_overlaps(radii2, interval_square(box.x));
}

/* A ray that meets the very end of a stretch may still pass through the surface: it does unless it
 * grazes it, or passes outside a rim or an edge. */
static bool passes_through(const Surface *surface, Line ray, const Piercing *piercing, double size)
{
    if (!piercing->touches)
        return true;
    const double step = TOLERANCE_KINK * size;
    const Vec3 hit = line_at(ray, piercing->distance);
    if (body_contains(surface, line_at(ray, piercing->distance + step), step / 4) !=
        body_contains(surface, line_at(ray, piercing->distance - step), step / 4))
        return true;
    const Vec3 normal = surface_foot(surface, hit).normal;
    const Vec3 slope = vec3_unit(
        vec3_cross(normal, vec3_cross(surface->frame.z, line_offset(surface_axis(surface), hit))));
    return fabs(vec3_dot(normal, ray.direction)) > TOLERANCE_KINK &&
           surface_foot(surface, vec3_step(hit, slope, step)).distance < step / 2 &&
           surface_foot(surface, vec3_step(hit, slope, -step)).distance < step / 2;
}

/* One ray against one surface. */
typedef struct {
    const Bodies *bodies;
    guint index;
    Line ray;
    LocalRay local;
    double own, tolerance;
} Sight;

static bool comes_near(const Sight *sight, Box2 box)
{
    return enters_ring(&sight->local, box2_widen(box, sight->tolerance), sight->own,
                       2 * sight->bodies->size);
}

static bool stretch_hides(const Sight *sight, const Stretch *stretch)
{
    const Bodies *bodies = sight->bodies;
    const Surface *surface = &scene_object(bodies->scene, sight->index)->surface;
    Piercing piercings[MAX_STRETCH_PIERCINGS];
    const guint count = pierce_stretch(stretch, (LocalLine){sight->local.start, sight->local.run},
                                       sight->tolerance, piercings);
    for (guint i = 0; i < count; i++) {
        const Vec3 hit = line_at(sight->ray, piercings[i].distance);
        if (piercings[i].distance > sight->own &&
            passes_through(surface, sight->ray, &piercings[i], bodies->size) &&
            surface_sweeps(surface, hit, -sight->tolerance) &&
            bodies_keep(bodies, carried_by(sight->index), hit))
            return true;
    }
    return false;
}

static bool surface_hides(const Bodies *bodies, guint index, Line ray, double own)
{
    const Surface *surface = &scene_object(bodies->scene, index)->surface;
    const Sight sight = {bodies, index,
                         ray,    local_ray(surface, ray),
                         own,    tolerance_for(bodies->size, vec3_length(ray.origin))};
    const GArray *bundles = surface->meridian->bundles;
    for (guint i = 0; i < bundles->len; i++) {
        const Bundle *bundle = &g_array_index(bundles, Bundle, i);
        if (!comes_near(&sight, bundle->box))
            continue;
        for (const Stretch *stretch = bundle->first; stretch < bundle->end; stretch++)
            if (comes_near(&sight, stretch->box) && stretch_hides(&sight, stretch))
                return true;
    }
    return false;
}

bool bodies_hide(const Bodies *bodies, const View *view, Vec3 point, double own)
{
    const Line ray = {point, view_toward(view, point)};
    for (guint i = 0; i < scene_length(bodies->scene); i++) {
        const Object *object = scene_object(bodies->scene, i);
        if (object->kind == OBJECT_SURFACE ? surface_hides(bodies, i, ray, own)
                                           : object->mesh != NULL && mesh_hides(object->mesh, ray))
            return true;
    }
    return false;
}

SeenFrom bodies_seen_from(const Bodies *bodies, Vec3 point)
{
    static const View views[] = {
        {.toward = {0, -1, 0}}, {.toward = {0, 0, 1}}, {.toward = {-1, 0, 0}}};
    SeenFrom seen = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++)
        seen |= bodies_hide(bodies, &views[i], point, bodies_exact_margin(bodies)) ? 0 : 1U << i;
    return seen;
}
