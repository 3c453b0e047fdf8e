/* One smooth piece of a plane curve. In a meridian, x is the radius and y the height. */
#pragma once

#include "formula/formula.h"
#include "geometry/frame.h"
#include "geometry/series.h"

/* Each kind is a sum of fixed vectors c₀…c₃ weighted by functions of t. */
typedef enum {
    PIECE_SEGMENT, /* c₀ + c₁ t */
    PIECE_ARC,     /* c₀ + c₁ cos t + c₂ sin t */
    PIECE_CUBIC,   /* c₀ + c₁ t + c₂ t² + c₃ t³ */
    PIECE_FORMULA, /* c₀ + c₁ f(±t) + c₂ g(±t) */
} PieceKind;

/* A plain value. The formulas belong to the meridian that the piece came from. */
typedef struct {
    PieceKind kind;
    Interval range;
    Vec2 c[4];
    const Formula *f, *g;
    double direction;     /* the sign given to t in the formulas */
    const Series *series; /* unless NULL, gives the values of f and g on the range */
} Piece;

typedef struct {
    Vec2 point, velocity, acceleration;
} PieceJet;

typedef struct {
    Box2 point, velocity, acceleration;
} PieceBounds;

Piece piece_segment(Vec2 from, Vec2 to);
/* Angles are in radians; the arc runs clockwise when `to` is the smaller. */
Piece piece_arc(Vec2 centre, double radius, double from, double to);
Piece piece_formula(const Formula *x, const Formula *y, double from, double to);

/* The same piece, its coordinates read in `frame`. */
Piece piece_placed(const Piece *piece, const Frame2 *frame);
Piece piece_part(const Piece *piece, Interval range);

PieceJet piece_jet(const Piece *piece, double t);
PieceBounds piece_bounds(const Piece *piece, Interval range);

/* The unit tangent. Where the parameter stalls, as at a cusp, the tangent just inside. */
Vec2 piece_tangent(const Piece *piece, double t);

/* Whether the piece turns so little over `range` that a few samples show its shape, or strays
 * from its chord by less than `negligible`. */
bool piece_is_gentle(const Piece *piece, Interval range, double negligible);

static inline Vec2 piece_at(const Piece *piece, double t)
{
    return piece->kind == PIECE_SEGMENT ? vec2_step(piece->c[0], piece->c[1], t)
                                        : piece_jet(piece, t).point;
}

static inline Vec2 piece_start(const Piece *piece)
{
    return piece_at(piece, piece->range.lo);
}
static inline Vec2 piece_end(const Piece *piece)
{
    return piece_at(piece, piece->range.hi);
}

/* Segments and arcs have closed forms for everything. */
static inline bool piece_is_elementary(const Piece *piece)
{
    return piece->kind == PIECE_SEGMENT || piece->kind == PIECE_ARC;
}
