/* Two objects cut into tiles, level by level, keeping the pairs whose boxes overlap. Every tile of
 * a level has been halved equally often, so neighbours share their corners. */
#pragma once

#include "geometry/chart.h"

#include <gio/gio.h>

typedef struct {
    const Chart *chart;
    Interval range[2];
    Vec3 corners[4]; /* in order round it */
    Interval box[3];
    double roughness; /* how far it can be from its two triangles */
} Tile;

typedef struct {
    guint tile[2];
} TilePair;

typedef struct {
    GArray *charts[2];
    GArray *tiles[2]; /* Tile: those that are in some pair */
    GArray *pairs;    /* TilePair */
    Interval heights; /* tiles that lie above or below are dropped */
    guint level;
    guint tests; /* the pairs that were tried to make this level */
} Tiling;

/* Level 0 has a tile for each chart. Both objects must have charts. */
Tiling *tiling_new(const Object *const objects[2], Interval heights);
void tiling_free(Tiling *tiling);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tiling, tiling_free)

/* False, and nothing is done, if there would be too many pairs or levels. */
bool tiling_refine(Tiling *tiling);
/* Refines until no tile is rougher than that. False if it has to stop before. */
bool tiling_smooth(Tiling *tiling, double roughness, GCancellable *cancellable);

Tile tile_whole(const Chart *chart);
void tile_split(const Tile *tile, Tile quarters[4]);

static inline const Tile *tiling_tile(const Tiling *tiling, guint pair, int side)
{
    return &g_array_index(tiling->tiles[side], Tile,
                          g_array_index(tiling->pairs, TilePair, pair).tile[side]);
}
