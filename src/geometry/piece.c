#include "geometry/piece.h"

#include "geometry/tolerance.h"

Piece piece_segment(Vec2 from, Vec2 to)
{
    return (Piece){.kind = PIECE_SEGMENT, .range = {0, 1}, .c = {from, vec2_sub(to, from)}};
}

Piece piece_arc(Vec2 centre, double radius, double from, double to)
{
    const double sense = to < from ? -1 : 1;
    return (Piece){.kind = PIECE_ARC,
                   .range = {sense * from, sense * to},
                   .c = {centre, {radius, 0}, {0, sense * radius}}};
}

Piece piece_formula(const Formula *x, const Formula *y, double from, double to)
{
    const double sense = to < from ? -1 : 1;
    return (Piece){PIECE_FORMULA, {sense * from, sense * to}, {{0, 0}, {1, 0}, {0, 1}}, x, y, sense,
                   NULL};
}

Piece piece_placed(const Piece *piece, const Frame2 *frame)
{
    Piece placed = *piece;
    placed.c[0] = frame2_point(frame, piece->c[0]);
    for (size_t i = 1; i < G_N_ELEMENTS(placed.c); i++)
        placed.c[i] = frame2_vector(frame, piece->c[i]);
    return placed;
}

Piece piece_part(const Piece *piece, Interval range)
{
    Piece part = *piece;
    part.range = range;
    return part;
}

static PieceJet weighted_jet(const Vec2 c[3], Jet f, Jet g)
{
    const Frame2 basis = {c[0], c[1], c[2]};
    return (PieceJet){frame2_point(&basis, (Vec2){f.value, g.value}),
                      frame2_vector(&basis, (Vec2){f.slope, g.slope}),
                      frame2_vector(&basis, (Vec2){f.bend, g.bend})};
}

PieceJet piece_jet(const Piece *piece, double t)
{
    const Vec2 *c = piece->c;
    if (piece->kind == PIECE_SEGMENT)
        return (PieceJet){vec2_step(c[0], c[1], t), c[1], {0, 0}};
    if (piece->kind == PIECE_ARC) {
        const Vec2 turn = vec2_polar(t);
        return weighted_jet(c, (Jet){turn.x, -turn.y, -turn.x}, (Jet){turn.y, turn.x, -turn.y});
    }
    if (piece->series != NULL) {
        Jet jets[2];
        series_jets(piece->series, t, jets);
        return weighted_jet(c, jets[0], jets[1]);
    }
    if (piece->kind == PIECE_FORMULA) {
        const Jet variable = {piece->direction * t, piece->direction, 0};
        return weighted_jet(c, formula_at(piece->f, &variable), formula_at(piece->g, &variable));
    }
    const Vec2 half_acceleration = vec2_step(c[2], c[3], 3 * t);
    return (PieceJet){vec2_step(c[0], vec2_step(c[1], vec2_step(c[2], c[3], t), t), t),
                      vec2_step(c[1], vec2_add(c[2], half_acceleration), t),
                      vec2_scale(half_acceleration, 2)};
}

static Box2 weighted_box(Vec2 origin, const Vec2 c[3], Interval f, Interval g)
{
    const Box2 weights = {f, g};
    return (Box2){interval_shift(box2_dot(weights, (Vec2){c[1].x, c[2].x}), origin.x),
                  interval_shift(box2_dot(weights, (Vec2){c[1].y, c[2].y}), origin.y)};
}

static PieceBounds weighted_bounds(const Vec2 c[3], JetBounds f, JetBounds g)
{
    const Vec2 none = {0, 0};
    return (PieceBounds){weighted_box(c[0], c, f.value, g.value),
                         weighted_box(none, c, f.slope, g.slope),
                         weighted_box(none, c, f.bend, g.bend)};
}

static Box2 box_of_two(Vec2 a, Vec2 b)
{
    return (Box2){interval_between(a.x, b.x), interval_between(a.y, b.y)};
}

/* A polynomial lies in the hull of its Bézier control points. */
static PieceBounds polynomial_bounds(const Piece *piece, Interval range)
{
    const PieceJet from = piece_jet(piece, range.lo);
    const PieceJet to = piece_jet(piece, range.hi);
    const double width = interval_width(range);
    const Box2 handles = box_of_two(vec2_step(from.point, from.velocity, width / 3),
                                    vec2_step(to.point, to.velocity, -width / 3));
    return (PieceBounds){box2_hull(box_of_two(from.point, to.point), handles),
                         box2_include(box_of_two(from.velocity, to.velocity),
                                      vec2_step(from.velocity, from.acceleration, width / 2)),
                         box_of_two(from.acceleration, to.acceleration)};
}

/* Bounds by plain interval arithmetic, tightened by the mean value theorem. */
static JetBounds coordinate_bounds(const Formula *formula, double direction, Interval range)
{
    const JetBounds variable = {interval_scale(range, direction), interval_point(direction),
                                interval_point(0)};
    const Jet middle =
        formula_at(formula, &(Jet){direction * interval_middle(range), direction, 0});
    return jet_bounds_tighten(formula_over(formula, &variable), middle, range);
}

PieceBounds piece_bounds(const Piece *piece, Interval range)
{
    if (piece->kind == PIECE_SEGMENT)
        return (PieceBounds){.point =
                                 box_of_two(piece_at(piece, range.lo), piece_at(piece, range.hi)),
                             .velocity = box_of_two(piece->c[1], piece->c[1])};
    if (piece->kind == PIECE_ARC) {
        const Interval cosine = interval_cos(range);
        const Interval sine = interval_sin(range);
        return weighted_bounds(
            piece->c, (JetBounds){cosine, interval_scale(sine, -1), interval_scale(cosine, -1)},
            (JetBounds){sine, cosine, interval_scale(sine, -1)});
    }
    if (piece->kind == PIECE_FORMULA)
        return weighted_bounds(piece->c, coordinate_bounds(piece->f, piece->direction, range),
                               coordinate_bounds(piece->g, piece->direction, range));
    return polynomial_bounds(piece, range);
}

Vec2 piece_tangent(const Piece *piece, double t)
{
    const PieceJet jet = piece_jet(piece, t);
    const double speed = vec2_length(jet.velocity);
    const double reach = DIFFERENCE_STEP * interval_width(piece->range);
    if (isfinite(speed) && speed > reach * vec2_length(jet.acceleration))
        return vec2_scale(jet.velocity, 1 / speed);
    const double inside = t < interval_middle(piece->range) ? t + reach : t - reach;
    return vec2_unit(piece_jet(piece, inside).velocity);
}

bool piece_is_gentle(const Piece *piece, Interval range, double negligible)
{
    if (piece->kind == PIECE_SEGMENT)
        return true;
    const double width = interval_width(range);
    if (piece->kind == PIECE_ARC)
        return width <= G_PI_2;
    const PieceBounds bounds = piece_bounds(piece, range);
    const double swing = box2_magnitude(bounds.acceleration) * width;
    return swing <= vec2_length(piece_jet(piece, interval_middle(range)).velocity) ||
           swing * width / 8 <= negligible || box2_diagonal(bounds.point) <= negligible;
}
