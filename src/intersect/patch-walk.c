/* A patch with a patch or a surface of revolution: tiles give the starts, and the curve is walked.
 */
#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "intersect/patches.h"
#include "intersect/tiling.h"
#include "intersect/walk.h"

enum {
    LEAST_LEVEL = 4,
    NEWTON_STEPS = 30,
    MAX_CONTACTS = 8, /* more than these lie along a curve, or fill an area */
    RING_PROBES = 12,
};

/* A share of the smaller object. */
static const double ROUGHNESS = 2e-3;
/* Where the objects cross at a smaller sine than this, they may touch nearby. */
static const double SHALLOW = 0.3;
/* In the patch's parameters: the way over which a rise by the tolerance counts as no bend, and the
 * radius at which a contact is tried for being an area. */
static const double SHORTEST_RISE = 1e-4;
static const double RING = 0.02;

/* How fast the patch rises from the other object, along u and along v. */
static Vec2 rise_at(const Walk *walk, Vec2 at)
{
    const PatchTerms terms = patch_terms(walk->objects[0]->patch, at);
    const Vec3 normal = object_foot(walk->objects[1], terms.of[0][0]).normal;
    return (Vec2){vec3_dot(normal, terms.of[1][0]), vec3_dot(normal, terms.of[0][1])};
}

/* Toward no rise, and damped, since along a curve of contact one direction changes nothing. */
static Vec2 contact_step(const Walk *walk, Vec2 at)
{
    const Vec2 rise = rise_at(walk, at);
    const Vec2 by_u = vec2_sub(rise_at(walk, (Vec2){at.x + DIFFERENCE_STEP, at.y}), rise);
    const Vec2 by_v = vec2_sub(rise_at(walk, (Vec2){at.x, at.y + DIFFERENCE_STEP}), rise);
    const double damping = TOLERANCE_WELD * (vec2_dot(by_u, by_u) + vec2_dot(by_v, by_v)) +
                           pow(DIFFERENCE_STEP * walk->exact / SHORTEST_RISE, 2);
    const double uu = vec2_dot(by_u, by_u) + damping;
    const double vv = vec2_dot(by_v, by_v) + damping;
    const double uv = vec2_dot(by_u, by_v);
    const Vec2 pull = {vec2_dot(by_u, rise), vec2_dot(by_v, rise)};
    return vec2_scale((Vec2){uv * pull.y - vv * pull.x, uv * pull.x - uu * pull.y},
                      DIFFERENCE_STEP / (uu * vv - uv * uv));
}

/* Where the normals are parallel, if that is in or beside the tile. */
static bool find_facing(const Walk *walk, const Tile *tile, Vec2 *at)
{
    const Vec2 middle = {interval_middle(tile->range[1]), interval_middle(tile->range[0])};
    *at = middle;
    for (int i = 0; i < NEWTON_STEPS; i++) {
        const Vec2 step = contact_step(walk, *at);
        *at = vec2_add(*at, step);
        if (!(vec2_distance(*at, middle) < 2 * interval_width(tile->range[0])))
            return false;
        if (vec2_length(step) < TOLERANCE_COMPUTED)
            break;
    }
    return vec2_length(rise_at(walk, *at)) < TOLERANCE_WELD * walk->size;
}

/* Three neighbouring points of a ring about the contact lie on both objects. */
static bool shares_area(const Walk *walk, Vec2 at)
{
    int run = 0;
    for (int i = 0; i < 2 * RING_PROBES && run < 3; i++) {
        const Vec2 probe = vec2_step(at, vec2_polar(2 * G_PI * i / RING_PROBES), RING);
        if (objects_hold(walk->objects, patch_point(walk->objects[0]->patch, probe), walk->exact))
            run++;
        else
            run = 0;
    }
    return run == 3;
}

static Vec3 middle_of(const Tile *tile)
{
    return chart_point(tile->chart, interval_middle(tile->range[0]),
                       interval_middle(tile->range[1]));
}

static bool is_shallow(const Walk *walk, Vec3 point)
{
    return vec3_length(walk_tangent(walk->objects, point)) < SHALLOW;
}

static bool is_stop(const Walk *walk, Vec3 point)
{
    for (guint i = 0; i < walk->stops->len; i++)
        if (vec3_distance(polyline_point(walk->stops, i), point) < TOLERANCE_CONTACT * walk->size)
            return true;
    return false;
}

static void find_contacts(Walk *walk, const GArray *tiles, Graph *graph)
{
    for (guint i = 0; i < tiles->len && !graph->overlap && walk->stops->len <= MAX_CONTACTS; i++) {
        const Tile *tile = &g_array_index(tiles, Tile, i);
        Vec2 at;
        if (!is_shallow(walk, middle_of(tile)) || !find_facing(walk, tile, &at))
            continue;
        const Vec3 point = patch_point(walk->objects[0]->patch, at);
        if (objects_hold(walk->objects, point, walk->exact) && !is_stop(walk, point)) {
            graph->overlap = shares_area(walk, at);
            g_array_append_val(walk->stops, point);
        }
    }
}

/* Near a border only a corner of the tile may lead onto the curve. */
static void start_in(Walk *walk, const Tile *tile)
{
    Vec3 point = middle_of(tile);
    const double width = fmin(vec3_distance(tile->corners[0], tile->corners[1]),
                              vec3_distance(tile->corners[1], tile->corners[2]));
    if (walk_has_passed(walk, point, width) && !is_shallow(walk, point))
        return;
    for (size_t i = 0; !walk_settle(walk, &point); i++) {
        if (i == G_N_ELEMENTS(tile->corners))
            return;
        point = tile->corners[i];
    }
    if (!is_stop(walk, point))
        walk_from(walk, point);
}

void patch_walk(const Object *const objects[2], const SolveOptions *options, Graph *graph)
{
    g_auto(Walk) walk = walk_new(objects, options);
    g_autoptr(Tiling) tiling = tiling_new(objects, INTERVAL_WHOLE);
    while (tiling->level < LEAST_LEVEL && tiling_refine(tiling))
        continue;
    graph->is_incomplete = !tiling_smooth(
        tiling,
        ROUGHNESS * 2 * fmin(object_ball(objects[0]).radius, object_ball(objects[1]).radius),
        options->cancellable);
    find_contacts(&walk, tiling->tiles[0], graph);
    graph->is_incomplete |= walk.stops->len > MAX_CONTACTS;
    if (graph->overlap || graph->is_incomplete)
        return;
    for (int side = 0; side < 2; side++)
        for (guint i = 0;
             i < tiling->tiles[side]->len && !g_cancellable_is_cancelled(options->cancellable); i++)
            start_in(&walk, &g_array_index(tiling->tiles[side], Tile, i));
    walk_finish(&walk, TOLERANCE_WELD * walk.size, graph);
}
