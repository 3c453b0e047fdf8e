#include "intersect/tiling.h"

#include "geometry/tolerance.h"

enum {
    MAX_PAIRS = 400000,
    MAX_LEVEL = 24,
};

/* Tiles are split a little off the middle, so that no symmetry puts an edge on the other object. */
static const double SPLITS[] = {0.4931, 0.5087};
/* Over more than this angle, a box from intervals is the tighter. */
static const double WIDE_TURN = 0.3;
static const guint UNUSED = G_MAXUINT;

static Interval turned_bounds(const Tile *tile, int axis)
{
    const Frame3 *frame = &tile->chart->object->surface.frame;
    const Box2 on = piece_bounds(tile->chart->piece, tile->range[0]).point;
    const Vec2 spoke = {vec3_part(frame->x, axis), vec3_part(frame->y, axis)};
    const Interval wave = interval_scale(
        interval_cos(interval_shift(tile->range[1], -atan2(spoke.y, spoke.x))), vec2_length(spoke));
    return interval_shift(
        interval_add(interval_mul(on.x, wave), interval_scale(on.y, vec3_part(frame->z, axis))),
        vec3_part(frame->origin, axis));
}

/* The chart, the ranges and the corners are set. */
static void measure(Tile *tile)
{
    const Vec3 *corners = tile->corners;
    const double sag = chart_sag(tile->chart, tile->range);
    const Vec3 twist = vec3_sub(vec3_add(corners[0], corners[2]), vec3_add(corners[1], corners[3]));
    const Vec3 normal =
        vec3_unit(vec3_cross(vec3_sub(corners[2], corners[0]), vec3_sub(corners[3], corners[1])));
    tile->roughness = sag + fabs(vec3_dot(twist, normal)) / 4;
    for (int axis = 0; axis < 3; axis++) {
        Interval box = INTERVAL_EMPTY;
        for (int i = 0; i < 4; i++)
            box = interval_include(box, vec3_part(corners[i], axis));
        box = interval_widen(box, sag);
        if (tile->chart->piece != NULL && interval_width(tile->range[1]) > WIDE_TURN)
            box = interval_meet(box, turned_bounds(tile, axis));
        tile->box[axis] = interval_widen(box, TOLERANCE_COMPUTED * interval_magnitude(box));
    }
}

Tile tile_whole(const Chart *chart)
{
    Tile tile = {.chart = chart, .range = {chart->range[0], chart->range[1]}};
    for (int i = 0; i < 4; i++)
        tile.corners[i] = chart_point(chart, interval_at(tile.range[0], i == 1 || i == 2),
                                      interval_at(tile.range[1], i >= 2));
    measure(&tile);
    return tile;
}

void tile_split(const Tile *tile, Tile quarters[4])
{
    double cuts[2][3];
    for (int i = 0; i < 2; i++) {
        cuts[i][0] = tile->range[i].lo;
        cuts[i][1] = interval_at(tile->range[i], SPLITS[i]);
        cuts[i][2] = tile->range[i].hi;
    }
    Vec3 grid[3][3] = {{tile->corners[0], {0, 0, 0}, tile->corners[3]},
                       [2] = {tile->corners[1], {0, 0, 0}, tile->corners[2]}};
    for (int i = 0; i < 3; i++)
        for (int k = 0; k < 3; k++)
            if (i == 1 || k == 1)
                grid[i][k] = chart_point(tile->chart, cuts[0][i], cuts[1][k]);
    for (int quarter = 0; quarter < 4; quarter++) {
        const int i = quarter % 2, k = quarter / 2;
        quarters[quarter] =
            (Tile){.chart = tile->chart,
                   .range = {{cuts[0][i], cuts[0][i + 1]}, {cuts[1][k], cuts[1][k + 1]}},
                   .corners = {grid[i][k], grid[i + 1][k], grid[i + 1][k + 1], grid[i][k + 1]}};
        measure(&quarters[quarter]);
    }
}

/* The separation test. */
static void try_pair(Tiling *tiling, guint first, guint second)
{
    const Interval *a = g_array_index(tiling->tiles[0], Tile, first).box;
    const Interval *b = g_array_index(tiling->tiles[1], Tile, second).box;
    tiling->tests++;
    if (interval_overlaps(a[2], tiling->heights) && interval_overlaps(b[2], tiling->heights) &&
        interval_overlaps(a[0], b[0]) && interval_overlaps(a[1], b[1]) &&
        interval_overlaps(a[2], b[2]))
        g_array_append_vals(tiling->pairs, &(TilePair){{first, second}}, 1);
}

static void drop_unpaired(Tiling *tiling, int side)
{
    g_autoptr(GArray) all = tiling->tiles[side];
    g_autofree guint *places = g_new(guint, all->len + 1);
    for (guint i = 0; i < all->len; i++)
        places[i] = UNUSED;
    tiling->tiles[side] = g_array_sized_new(FALSE, FALSE, sizeof(Tile), all->len / 2);
    for (guint i = 0; i < tiling->pairs->len; i++) {
        guint *tile = &g_array_index(tiling->pairs, TilePair, i).tile[side];
        if (places[*tile] == UNUSED)
            places[*tile] =
                g_array_append_val(tiling->tiles[side], g_array_index(all, Tile, *tile))->len - 1;
        *tile = places[*tile];
    }
}

Tiling *tiling_new(const Object *const objects[2], Interval heights)
{
    Tiling *tiling = g_new(Tiling, 1);
    *tiling = (Tiling){.pairs = g_array_new(FALSE, FALSE, sizeof(TilePair)), .heights = heights};
    for (int side = 0; side < 2; side++) {
        tiling->charts[side] = charts_of(objects[side], object_ball(objects[1 - side]));
        tiling->tiles[side] =
            g_array_set_size(g_array_new(FALSE, FALSE, sizeof(Tile)), tiling->charts[side]->len);
        for (guint i = 0; i < tiling->charts[side]->len; i++)
            g_array_index(tiling->tiles[side], Tile, i) =
                tile_whole(&g_array_index(tiling->charts[side], Chart, i));
    }
    for (guint first = 0; first < tiling->tiles[0]->len; first++)
        for (guint second = 0; second < tiling->tiles[1]->len; second++)
            try_pair(tiling, first, second);
    drop_unpaired(tiling, 0);
    drop_unpaired(tiling, 1);
    return tiling;
}

void tiling_free(Tiling *tiling)
{
    for (int side = 0; side < 2; side++) {
        g_array_unref(tiling->tiles[side]);
        g_array_unref(tiling->charts[side]);
    }
    g_array_unref(tiling->pairs);
    g_free(tiling);
}

bool tiling_refine(Tiling *tiling)
{
    if (tiling->pairs->len > MAX_PAIRS || tiling->level >= MAX_LEVEL)
        return false;
    for (int side = 0; side < 2; side++) {
        g_autoptr(GArray) parents = tiling->tiles[side];
        tiling->tiles[side] =
            g_array_set_size(g_array_new(FALSE, FALSE, sizeof(Tile)), 4 * parents->len);
        for (guint i = 0; i < parents->len; i++)
            tile_split(&g_array_index(parents, Tile, i),
                       &g_array_index(tiling->tiles[side], Tile, (gsize)4 * i));
    }
    g_autoptr(GArray) pairs = tiling->pairs;
    tiling->pairs = g_array_sized_new(FALSE, FALSE, sizeof(TilePair), 2 * pairs->len);
    tiling->tests = 0;
    tiling->level++;
    for (guint i = 0; i < pairs->len; i++)
        for (guint k = 0; k < 4 * 4; k++)
            try_pair(tiling, 4 * g_array_index(pairs, TilePair, i).tile[0] + k / 4,
                     4 * g_array_index(pairs, TilePair, i).tile[1] + k % 4);
    drop_unpaired(tiling, 0);
    drop_unpaired(tiling, 1);
    return true;
}

static bool is_smooth(const Tiling *tiling, double roughness)
{
    for (int side = 0; side < 2; side++)
        for (guint i = 0; i < tiling->tiles[side]->len; i++)
            if (g_array_index(tiling->tiles[side], Tile, i).roughness > roughness)
                return false;
    return true;
}

bool tiling_smooth(Tiling *tiling, double roughness, GCancellable *cancellable)
{
    while (!is_smooth(tiling, roughness))
        if (g_cancellable_is_cancelled(cancellable) || !tiling_refine(tiling))
            return false;
    return true;
}
