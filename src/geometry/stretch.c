#include "geometry/stretch.h"

#include "geometry/level.h"

enum {
    MAX_DEPTH = 14,
    NEWTON_STEPS = 12,
};

/* Shares of the meridian's size. */
static const double LONGEST = 0.15;
static const double NEGLIGIBLE = 1e-4;

static const double WIDEST_ARC = 0.8; /* in radians */

static void append_range(const Piece *piece, Interval range, double size, int depth,
                         GArray *stretches)
{
    const PieceBounds bounds = piece_bounds(piece, range);
    const Box2 box = bounds.point;
    const bool is_short = piece->kind == PIECE_SEGMENT ||
                          (piece->kind == PIECE_ARC ? interval_width(range) <= WIDEST_ARC
                                                    : box2_diagonal(box) <= LONGEST * size);
    if (depth < MAX_DEPTH && !(is_short && piece_is_gentle(piece, range, NEGLIGIBLE * size))) {
        append_range(piece, interval_lower_half(range), size, depth + 1, stretches);
        append_range(piece, interval_upper_half(range), size, depth + 1, stretches);
        return;
    }
    const Stretch stretch = {piece_part(piece, range),
                             box,
                             {piece_jet(piece, range.lo), piece_jet(piece, range.hi)},
                             !isfinite(box2_magnitude(bounds.acceleration))};
    g_array_append_val(stretches, stretch);
}

void stretches_append(const Piece *piece, double size, GArray *stretches)
{
    append_range(piece, piece->range, size, 0, stretches);
}

/* Newton steps from the chord, unless they stall, as at a cusp or a corner. */
double stretch_nearest(const Stretch *stretch, Vec2 point)
{
    const Piece *piece = &stretch->piece;
    const Piece chord = piece_segment(stretch->ends[0].point, stretch->ends[1].point);
    const double settled = 1e-9 * interval_width(piece->range);
    double t = interval_at(piece->range, level_nearest(&chord, point));
    for (int i = 0; i < NEWTON_STEPS && !piece_is_elementary(piece) && !stretch->has_corner; i++) {
        const PieceJet jet = piece_jet(piece, t);
        const Vec2 offset = vec2_sub(jet.point, point);
        const double bend =
            vec2_dot(jet.velocity, jet.velocity) + vec2_dot(offset, jet.acceleration);
        if (!(bend > 0 && isfinite(bend)))
            break;
        const double next = interval_clamp(piece->range, t - vec2_dot(offset, jet.velocity) / bend);
        if (fabs(next - t) <= settled)
            return next;
        t = next;
    }
    return level_nearest(piece, point);
}

double stretch_turn(const Stretch *stretch, const ScalarFunction *function, const Jet ends[2])
{
    const Interval range = stretch->piece.range;
    double slopes[] = {ends[0].slope, ends[1].slope};
    /* At a cusp the parameter stalls, and the slope is read just inside. */
    for (int end = 0; end < 2; end++)
        if (!isfinite(slopes[end]) ||
            vec2_length(stretch->ends[end].velocity) * interval_width(range) <
                NEGLIGIBLE * box2_diagonal(stretch->box))
            slopes[end] =
                function->at(function, interval_at(range, end == 0 ? NEGLIGIBLE : 1 - NEGLIGIBLE))
                    .slope;
    if (!(slopes[0] * slopes[1] < 0))
        return NAN;
    return roots_refine_turn(function, range, slopes[1] > 0,
                             interval_at(range, slopes[0] / (slopes[0] - slopes[1])));
}
