#include "survey/grid.h"

#include "geometry/tolerance.h"

/* Level lines nearly touch where the curve is highest, so the cells must be much flatter than the
 * tolerance. The grid is made that fine only where both level lines pass. */
static const double ROUGHNESS = 1.0 / 32;
/* The first and last heights lie this share beyond the objects, where nothing special happens. */
static const Interval HEIGHTS_BEYOND = {-0.0137, 1.0211};

int grid_level_in_cell(const Vec3 corners[4], double height, Vec3 ends[4])
{
    const int first = corners[0].z > height ? 3 : 0;
    int count = 0;
    for (int i = first; i < first + 4; i++) {
        const Vec3 from = corners[i % 4], to = corners[(i + 1) % 4];
        if ((from.z > height) != (to.z > height))
            ends[count++] = vec3_lerp(from, to, (height - from.z) / (to.z - from.z));
    }
    return count;
}

static Vec2 in_plan(Vec3 from, Vec3 to)
{
    return (Vec2){to.x - from.x, to.y - from.y};
}

static void cross_parts(const Vec3 a[2], const Vec3 b[2], double reach, GArray *points)
{
    const Interval within = interval_widen((Interval){0, 1}, TOLERANCE_WELD);
    const double area = vec2_cross(in_plan(a[0], a[1]), in_plan(b[0], b[1]));
    const double along_a = vec2_cross(in_plan(a[0], b[0]), in_plan(b[0], b[1])) / area;
    const double along_b = vec2_cross(in_plan(a[0], b[0]), in_plan(a[0], a[1])) / area;
    if (interval_holds(within, along_a) && interval_holds(within, along_b))
        ladder_add_point(points, vec3_lerp(a[0], a[1], along_a), reach);
}

static bool cut_level(const Ladder *self, double height, GArray *points)
{
    const SolveOptions *options = ((const Levels *)self)->options;
    const double roughness = ROUGHNESS * options->chord_tolerance;
    g_autoptr(Tiling) tiling = tiling_new(self->objects, interval_point(height));
    if (!tiling_smooth(tiling, roughness, options->cancellable))
        return false;
    for (guint i = 0; i < tiling->pairs->len; i++) {
        Vec3 ends[2][4];
        const int counts[] = {
            grid_level_in_cell(tiling_tile(tiling, i, 0)->corners, height, ends[0]),
            grid_level_in_cell(tiling_tile(tiling, i, 1)->corners, height, ends[1])};
        for (int a = 0; a < counts[0]; a += 2)
            for (int b = 0; b < counts[1]; b += 2)
                cross_parts(&ends[0][a], &ends[1][b], roughness, points);
    }
    return true;
}

Levels levels_new(const Object *const objects[2], const SolveOptions *options)
{
    g_autoptr(Tiling) tiling = tiling_new(objects, INTERVAL_WHOLE);
    Interval heights = INTERVAL_EMPTY;
    while (tiling->level < 3 && tiling_refine(tiling))
        continue;
    for (guint i = 0; i < tiling->pairs->len; i++)
        heights = interval_hull(heights, interval_meet(tiling_tile(tiling, i, 0)->box[2],
                                                       tiling_tile(tiling, i, 1)->box[2]));
    heights = interval_widen(tiling->pairs->len > 0 ? heights : interval_point(0),
                             options->chord_tolerance);
    heights = (Interval){interval_at(heights, HEIGHTS_BEYOND.lo),
                         interval_at(heights, HEIGHTS_BEYOND.hi)};
    return (Levels){{cut_level, objects, heights, interval_width(heights)}, options};
}

void grid_intersect(const Object *const *objects, const SolveOptions *options, Graph *graph)
{
    const Levels levels = levels_new(objects, options);
    ladder_climb(&levels.ladder, options, graph);
}
