#include "geometry/plane-region.h"

#include "geometry/box-tree.h"
#include "geometry/level.h"
#include "geometry/tolerance.h"

/* A part of a piece that only rises or only falls. */
typedef struct {
    Piece piece;
    double heights[2]; /* at its ends; neighbours agree on theirs to the last bit */
    Interval across;   /* holds its x */
} Flank;

struct PlaneRegion {
    GArray *flanks;
    BoxTree *tree;
    bool is_mirrored; /* x counts without its sign */
};

static const LevelField HEIGHT = {.gradient = {0, 1}};

static void add_flanks(const Piece *piece, GArray *flanks)
{
    g_autoptr(GArray) ends = g_array_new(FALSE, FALSE, sizeof(double));
    level_turns(&HEIGHT, piece, 0, ends);
    g_array_append_val(ends, piece->range.hi);
    Interval range = interval_point(piece->range.lo);
    for (guint i = 0; i < ends->len; i++) {
        range = (Interval){range.hi, g_array_index(ends, double, i)};
        const Flank flank = {piece_part(piece, range),
                             {piece_at(piece, range.lo).y, piece_at(piece, range.hi).y},
                             piece_bounds(piece, range).point.x};
        g_array_append_val(flanks, flank);
    }
}

/* Without this, a level ray could slip through a joint, or be counted on both sides of it. A level
 * flank stays level, and moves its neighbour's end instead. */
static void join_flanks(Flank *before, Flank *after)
{
    if (after->heights[0] == after->heights[1] && before->heights[0] != before->heights[1])
        before->heights[1] = after->heights[0];
    else
        after->heights[0] = before->heights[1];
}

static PlaneRegion *region_of_flanks(GArray *flanks, bool is_mirrored)
{
    g_autoptr(GArray) boxes = g_array_sized_new(FALSE, FALSE, sizeof(Box3), flanks->len);
    for (guint i = 0; i < flanks->len; i++) {
        Flank *flank = &g_array_index(flanks, Flank, i);
        flank->across = interval_meet(flank->across, (Interval){-LARGEST_LENGTH, LARGEST_LENGTH});
        if (is_mirrored)
            flank->across = interval_abs(flank->across);
        const Box3 box = {
            flank->across, interval_between(flank->heights[0], flank->heights[1]), {0, 0}};
        g_array_append_val(boxes, box);
    }
    PlaneRegion *region = g_new(PlaneRegion, 1);
    *region = (PlaneRegion){flanks, box_tree_new(boxes), is_mirrored};
    return region;
}

static double end_gap(const Flank *before, const Flank *after)
{
    return vec2_distance(piece_end(&before->piece), piece_start(&after->piece));
}

PlaneRegion *plane_region_new(const GArray *pieces)
{
    GArray *flanks = g_array_new(FALSE, FALSE, sizeof(Flank));
    for (guint i = 0; i < pieces->len; i++)
        add_flanks(&g_array_index(pieces, Piece, i), flanks);
    return region_of_flanks(flanks, false);
}

PlaneRegion *plane_region_of_meridian(const Meridian *meridian)
{
    GArray *flanks = g_array_new(FALSE, FALSE, sizeof(Flank));
    for (guint i = 0; i < meridian->stretches->len; i++)
        add_flanks(&g_array_index(meridian->stretches, Stretch, i).piece, flanks);
    for (guint i = 1; i <= flanks->len; i++) {
        Flank *before = &g_array_index(flanks, Flank, i - 1);
        Flank *after = &g_array_index(flanks, Flank, i % flanks->len);
        if (i < flanks->len ||
            end_gap(before, after) <= TOLERANCE_GIVEN * box2_diagonal(meridian->box))
            join_flanks(before, after);
    }
    return region_of_flanks(flanks, true);
}

void plane_region_free(PlaneRegion *region)
{
    g_array_unref(region->flanks);
    box_tree_free(region->tree);
    g_free(region);
}

/* Whether the level ray from the point toward greater x crosses the flank. */
static bool ray_crosses(const PlaneRegion *region, const Flank *flank, Vec2 point)
{
    if ((flank->heights[0] > point.y) == (flank->heights[1] > point.y))
        return false;
    if (flank->across.lo > point.x)
        return true;
    const Piece *piece = &flank->piece;
    const double x = piece_at(piece, level_solve(&HEIGHT, piece, piece->range,
                                                 flank->heights[1] > flank->heights[0], point.y))
                         .x;
    return (region->is_mirrored ? fabs(x) : x) > point.x;
}

bool plane_region_holds(const PlaneRegion *region, Vec2 point)
{
    BoxSearch search =
        box_search_of(region->tree, (Box3){{point.x, INFINITY}, interval_point(point.y), {0, 0}});
    bool is_inside = false;
    for (guint i = 0; box_search_next(&search, &i);)
        is_inside ^= ray_crosses(region, &g_array_index(region->flanks, Flank, i), point);
    return is_inside;
}

bool plane_region_borders_on(const PlaneRegion *region, Vec2 point, double margin)
{
    BoxSearch search =
        box_search_of(region->tree, box3_around((Vec3){point.x, point.y, 0}, margin));
    for (guint i = 0; box_search_next(&search, &i);) {
        const Piece *piece = &g_array_index(region->flanks, Flank, i).piece;
        if (vec2_distance(piece_at(piece, level_nearest(piece, point)), point) <= margin)
            return true;
    }
    return false;
}
