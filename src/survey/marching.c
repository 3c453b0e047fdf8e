#include "survey/marching.h"

#include "geometry/chart.h"
#include "geometry/foot.h"
#include "geometry/polyline.h"

enum {
    SEEDS_ALONG = 6,
    SEEDS_ACROSS = 8,
    MAX_PROJECTIONS = 400,
};

/* A hunt is given up when a step is longer than this share of the one before. */
static const double STALLED = 0.9995;

static int seeded_side(const Object *const objects[2])
{
    const double radii[] = {object_ball(objects[0]).radius, object_ball(objects[1]).radius};
    return radii[0] == 0 || (radii[1] > 0 && radii[1] < radii[0]);
}

GArray *marching_seeds(const Object *const objects[2])
{
    g_autoptr(GArray) charts = charts_of(objects[seeded_side(objects)], objects_ball(objects));
    const guint along = MAX(SEEDS_ALONG / charts->len, 2);
    GArray *seeds = polyline_new();
    for (guint i = 0; i < charts->len * along * SEEDS_ACROSS; i++) {
        const guint row = i / SEEDS_ACROSS;
        const Chart *chart = &g_array_index(charts, Chart, row / along);
        const Vec3 seed =
            chart_point(chart, interval_at(chart->range[0], (row % along + 0.5) / along),
                        interval_at(chart->range[1], (i % SEEDS_ACROSS + 0.5) / SEEDS_ACROSS));
        g_array_append_val(seeds, seed);
    }
    return seeds;
}

bool marching_hunt(const Walk *walk, Vec3 *point, GArray *path)
{
    const int first = 1 - seeded_side(walk->objects);
    double before = INFINITY;
    for (int i = 0; i < MAX_PROJECTIONS; i++) {
        if (path != NULL)
            g_array_append_vals(path, point, 1);
        const SurfaceFoot foot = object_foot(walk->objects[(first + i) % 2], *point);
        if (foot.distance < walk->options->chord_tolerance)
            return walk_settle(walk, point);
        if (!(foot.distance < STALLED * before))
            break;
        before = foot.distance;
        *point = foot.point;
    }
    return false;
}

guint marching_trace(Walk *walk)
{
    g_autoptr(GArray) seeds = marching_seeds(walk->objects);
    guint hits = 0;
    for (guint i = 0; i < seeds->len && !g_cancellable_is_cancelled(walk->options->cancellable);
         i++) {
        Vec3 point = polyline_point(seeds, i);
        if (marching_hunt(walk, &point, NULL)) {
            hits++;
            walk_from(walk, point);
        }
    }
    return hits;
}

void marching_intersect(const Object *const *objects, const SolveOptions *options, Graph *graph)
{
    g_auto(Walk) walk = walk_new(objects, options);
    marching_trace(&walk);
    walk_finish(&walk, options->chord_tolerance / 4, graph);
}
