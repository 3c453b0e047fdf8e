#include "survey/subdivision.h"

#include "geometry/mesh.h"
#include "geometry/tolerance.h"
#include "intersect/weld.h"

/* Each tile may use this share of the tolerance, and ends this near are one point. */
static const double ROUGHNESS = 0.5;
static const double WELD = 1e-4;

/* Above any vertex, and scattering the low bits, which alone GLib hashes. */
static const guint64 KEY_STRIDE = 0x19E3779B1;

/* At a pole, half of each tile is a triangle without area, whose plane is rounding error. */
static bool has_collapsed(const Vec3 triangle[3], double reach)
{
    return fmin(fmin(vec3_distance(triangle[0], triangle[1]),
                     vec3_distance(triangle[1], triangle[2])),
                vec3_distance(triangle[2], triangle[0])) <= reach;
}

/* The ends of the chord are where the sides of each triangle pierce the other. */
static void cross_triangles(Vec3 triangles[2][3], Welder *welder, GHashTable *chords)
{
    Vec3 ends[2] = {0};
    int count = 0;
    for (int i = 0; i < 2 * 3; i++) {
        const Vec3 from = triangles[i / 3][i % 3];
        const Vec3 run = vec3_sub(triangles[i / 3][(i + 1) % 3], from);
        const double share = triangle_pierce(triangles[1 - i / 3], from, run);
        const Vec3 point = vec3_step(from, run, share);
        if (share >= -TOLERANCE_COMPUTED && share <= 1 + TOLERANCE_COMPUTED &&
            (count == 0 || vec3_distance(ends[0], point) > welder->reach / 2))
            ends[count++ > 0] = point;
    }
    if (count < 2)
        return;
    const VertexId from = welder_vertex(welder, ends[0], 0);
    const VertexId to = welder_vertex(welder, ends[1], 0);
    const guint64 key = (guint64)MIN(from, to) * KEY_STRIDE + MAX(from, to);
    if (from != to && g_hash_table_add(chords, g_memdup2(&key, sizeof key)))
        graph_add_arc(welder->graph, from, to, 0, false);
}

void subdivision_intersect(const Object *const *objects, const SolveOptions *options, Graph *graph)
{
    g_autoptr(Tiling) tiling = tiling_new(objects, INTERVAL_WHOLE);
    g_auto(Welder) welder = welder_new(graph, fmin(WELD * options->chord_tolerance,
                                                   TOLERANCE_WELD * objects_ball(objects).radius));
    g_autoptr(GHashTable) chords = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    graph->is_incomplete =
        !tiling_smooth(tiling, ROUGHNESS * options->chord_tolerance, options->cancellable);
    for (guint i = 0; i < 4 * tiling->pairs->len && !graph->is_incomplete; i++) {
        Vec3 triangles[2][3];
        for (int side = 0; side < 2; side++) {
            const Vec3 *corners = tiling_tile(tiling, i / 4, side)->corners;
            const guint half = (i >> side) & 1;
            for (guint k = 0; k < 3; k++)
                triangles[side][k] = corners[k == 0 ? 0 : k + half];
        }
        if (!has_collapsed(triangles[0], welder.reach) &&
            !has_collapsed(triangles[1], welder.reach))
            cross_triangles(triangles, &welder, chords);
    }
}
