#include "geometry/double-cover.h"

#include "geometry/level.h"
#include "geometry/tolerance.h"

enum {
    PROBES = 5
};

/* A place on the meridian. */
typedef struct {
    guint piece;
    double t;
} Cut;

/* Where the meridian meets the axis, away from its ends. */
static GArray *cuts_on_axis(const Meridian *meridian, double tolerance)
{
    const LevelField radius = level_field_along((Vec2){1, 0});
    const guint last = meridian_length(meridian) - 1;
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(Cut));
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    for (guint i = 0; i <= last; i++) {
        const Piece *piece = meridian_piece(meridian, i);
        level_roots(&radius, piece, tolerance, g_array_set_size(roots, 0));
        for (guint k = 0; k < roots->len; k++) {
            const double t = g_array_index(roots, Root, k).t;
            if (t > piece->range.lo && (t < piece->range.hi || i < last))
                g_array_append_vals(cuts, &(Cut){i, t}, 1);
        }
    }
    return cuts;
}

/* The pieces (Piece) before the cut, or those after it. */
static GArray *pieces_beside(const Meridian *meridian, Cut cut, bool after)
{
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    for (guint i = after ? cut.piece : 0; i < (after ? meridian_length(meridian) : cut.piece + 1);
         i++) {
        Piece piece = *meridian_piece(meridian, i);
        if (i == cut.piece && after)
            piece.range.lo = cut.t;
        else if (i == cut.piece)
            piece.range.hi = cut.t;
        if (interval_width(piece.range) > 0)
            g_array_append_val(pieces, piece);
    }
    return pieces;
}

static bool passes_through(const GArray *pieces, Vec2 point, double tolerance)
{
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        if (vec2_distance(piece_at(piece, level_nearest(piece, point)), point) <= tolerance)
            return true;
    }
    return false;
}

static bool mirrors_onto(const GArray *part, const GArray *rest, double tolerance)
{
    for (guint i = 0; i < part->len * PROBES; i++) {
        const Piece *piece = &g_array_index(part, Piece, i / PROBES);
        const Vec2 point =
            piece_at(piece, interval_at(piece->range, (double)(i % PROBES) / (PROBES - 1)));
        if (!passes_through(rest, (Vec2){-point.x, point.y}, tolerance))
            return false;
    }
    return true;
}

bool meridian_crosses_axis(const Meridian *meridian)
{
    const double tolerance = TOLERANCE_GIVEN * box2_diagonal(meridian->box);
    const LevelField radius = level_field_along((Vec2){1, 0});
    g_autoptr(GArray) extremes = g_array_new(FALSE, FALSE, sizeof(double));
    Interval radii = INTERVAL_EMPTY;
    for (guint i = 0; i < meridian_length(meridian); i++) {
        const Piece *piece = meridian_piece(meridian, i);
        g_array_append_vals(g_array_set_size(extremes, 0),
                            (double[]){piece->range.lo, piece->range.hi}, 2);
        level_turns(&radius, piece, tolerance, extremes);
        for (guint k = 0; k < extremes->len; k++)
            radii = interval_include(radii, piece_at(piece, g_array_index(extremes, double, k)).x);
    }
    return radii.lo < -tolerance && radii.hi > tolerance;
}

void meridian_trim_double_cover(Meridian *meridian)
{
    const double size = box2_diagonal(meridian->box);
    const double tolerance = TOLERANCE_GIVEN * size;
    for (int trims_start = 0;
         trims_start < 2 && MIN(-meridian->box.x.lo, meridian->box.x.hi) > tolerance;
         trims_start++) {
        g_autoptr(GArray) cuts = cuts_on_axis(meridian, TOLERANCE_COMPUTED * size);
        if (cuts->len == 0)
            return;
        const Cut cut = g_array_index(cuts, Cut, trims_start ? 0 : cuts->len - 1);
        g_autoptr(GArray) end = pieces_beside(meridian, cut, !trims_start);
        g_autoptr(GArray) rest = pieces_beside(meridian, cut, trims_start);
        if (mirrors_onto(end, rest, tolerance))
            g_array_append_vals(g_array_set_size(meridian->pieces, 0), rest->data, rest->len);
    }
}
