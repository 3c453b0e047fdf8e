#include "geometry/stretch.h"

#include "geometry/level.h"
#include "geometry/tolerance.h"

enum {
    MAX_DEPTH = 14,
    NEWTON_STEPS = 12,
};

/* A share of the meridian's size. */
static const double LONGEST = 0.15;

static const double WIDEST_ARC = 0.8; /* in radians */

static const double SERIES_ERROR = TOLERANCE_COMPUTED / 50;

static void stretch_clear(Stretch *stretch)
{
    g_free(stretch->series);
}

GArray *stretches_new(void)
{
    GArray *stretches = g_array_new(FALSE, FALSE, sizeof(Stretch));
    g_array_set_clear_func(stretches, (GDestroyNotify)stretch_clear);
    return stretches;
}

static Stretch stretch_of(const Piece *piece, Interval range, const PieceBounds *bounds,
                          double size)
{
    const double swing =
        box2_magnitude(bounds->acceleration) * interval_width(range) * interval_width(range);
    Stretch stretch = {.piece = piece_part(piece, range),
                       .box = bounds->point,
                       .ends = {piece_jet(piece, range.lo), piece_jet(piece, range.hi)},
                       .bulge = fmin(swing / 8, box2_diagonal(bounds->point)),
                       .has_corner = !isfinite(swing)};
    if (piece->kind == PIECE_FORMULA && !stretch.has_corner)
        stretch.piece.series = stretch.series = series_fit(
            (const Formula *[]){piece->f, piece->g}, piece->direction, range, SERIES_ERROR * size);
    return stretch;
}

static void append_range(const Piece *piece, Interval range, double size, int depth,
                         GArray *stretches)
{
    const PieceBounds bounds = piece_bounds(piece, range);
    const Box2 box = bounds.point;
    const bool is_short = piece->kind == PIECE_SEGMENT ||
                          (piece->kind == PIECE_ARC ? interval_width(range) <= WIDEST_ARC
                                                    : box2_diagonal(box) <= LONGEST * size);
    if (depth < MAX_DEPTH &&
        !(is_short && piece_is_gentle(piece, range, TOLERANCE_DETAIL * size))) {
        append_range(piece, interval_lower_half(range), size, depth + 1, stretches);
        append_range(piece, interval_upper_half(range), size, depth + 1, stretches);
        return;
    }
    const Stretch stretch = stretch_of(piece, range, &bounds, size);
    g_array_append_val(stretches, stretch);
}

void stretches_append(const Piece *piece, double size, GArray *stretches)
{
    append_range(piece, piece->range, size, 0, stretches);
}

GArray *bundles_of(const GArray *stretches)
{
    const guint each = 1 + (guint)sqrt(stretches->len);
    GArray *bundles = g_array_new(FALSE, FALSE, sizeof(Bundle));
    for (guint i = 0; i < stretches->len; i += each) {
        const Stretch *first = &g_array_index(stretches, Stretch, i);
        Bundle bundle = {BOX2_EMPTY, first, first + MIN(each, stretches->len - i)};
        for (const Stretch *stretch = first; stretch < bundle.end; stretch++)
            bundle.box =
                box2_hull(bundle.box, (Box2){interval_abs(stretch->box.x), stretch->box.y});
        g_array_append_val(bundles, bundle);
    }
    return bundles;
}

/* Half the squared distance from a point. */
typedef struct {
    ScalarFunction base;
    const Piece *piece;
    LevelField around;
} Distance;

static Jet distance_at(const ScalarFunction *self, double t)
{
    const Distance *distance = (const Distance *)self;
    const PieceJet jet = piece_jet(distance->piece, t);
    return level_jet(&distance->around, &jet);
}

static double nearest_by_turn(const Stretch *stretch, Vec2 point)
{
    const Distance distance = {{distance_at, NULL}, &stretch->piece, level_field_around(point)};
    const Jet ends[] = {level_jet(&distance.around, &stretch->ends[0]),
                        level_jet(&distance.around, &stretch->ends[1])};
    const double turn = stretch_turn(stretch, &distance.base, ends);
    if (!isnan(turn) && distance_at(&distance.base, turn).value < MIN(ends[0].value, ends[1].value))
        return turn;
    return ends[0].value < ends[1].value ? stretch->piece.range.lo : stretch->piece.range.hi;
}

/* Newton steps from the chord, unless they stall, as at a cusp. */
double stretch_nearest(const Stretch *stretch, Vec2 point)
{
    const Piece *piece = &stretch->piece;
    if (piece_is_elementary(piece) || stretch->has_corner)
        return level_nearest(piece, point);
    const Vec2 chord = vec2_sub(stretch->ends[1].point, stretch->ends[0].point);
    const double share =
        vec2_dot(vec2_sub(point, stretch->ends[0].point), chord) / vec2_dot(chord, chord);
    const double settled = TOLERANCE_NEWTON_STEP * interval_width(piece->range);
    double t = interval_at(piece->range, share > 0 ? MIN(share, 1) : 0);
    for (int i = 0; i < NEWTON_STEPS; i++) {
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
    return nearest_by_turn(stretch, point);
}

double stretch_turn(const Stretch *stretch, const ScalarFunction *function, const Jet ends[2])
{
    const Interval range = stretch->piece.range;
    double slopes[] = {ends[0].slope, ends[1].slope};
    /* At a cusp the parameter stalls, and the slope is read just inside. */
    for (int end = 0; end < 2; end++)
        if (!isfinite(slopes[end]) ||
            vec2_length(stretch->ends[end].velocity) * interval_width(range) <
                TOLERANCE_DETAIL * box2_diagonal(stretch->box))
            slopes[end] = function
                              ->at(function, interval_at(range, end == 0 ? TOLERANCE_DETAIL
                                                                         : 1 - TOLERANCE_DETAIL))
                              .slope;
    if (!(slopes[0] * slopes[1] < 0))
        return NAN;
    return roots_refine_turn(function, range, slopes[1] > 0,
                             interval_at(range, slopes[0] / (slopes[0] - slopes[1])));
}
