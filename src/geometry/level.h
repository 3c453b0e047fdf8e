/* A function on the plane whose level lines are concentric circles or parallel lines, and its
 * course along a piece. Auxiliary spheres, auxiliary planes, distances and crossings with a
 * segment or an arc are all questions about such a function. */
#pragma once

#include "geometry/piece.h"
#include "geometry/roots.h"

/* level(p) = curvature |p − origin|² / 2 + gradient · (p − origin) + offset */
typedef struct {
    Vec2 origin;
    double curvature;
    Vec2 gradient;
    double offset;
} LevelField;

/* Half the squared distance from `centre`. */
static inline LevelField level_field_around(Vec2 centre)
{
    return (LevelField){.origin = centre, .curvature = 1};
}

static inline LevelField level_field_along(Vec2 direction)
{
    return (LevelField){.gradient = direction};
}

static inline double level_at(const LevelField *field, Vec2 point)
{
    const Vec2 offset = vec2_sub(point, field->origin);
    return vec2_dot(vec2_step(field->gradient, offset, field->curvature / 2), offset) +
           field->offset;
}

static inline Vec2 level_gradient(const LevelField *field, Vec2 point)
{
    return vec2_step(field->gradient, vec2_sub(point, field->origin), field->curvature);
}

/* The level along a piece, from the piece's own jet or bounds. */
static inline Jet level_jet(const LevelField *field, const PieceJet *jet)
{
    const Vec2 gradient = level_gradient(field, jet->point);
    return (Jet){level_at(field, jet->point), vec2_dot(gradient, jet->velocity),
                 vec2_dot(gradient, jet->acceleration) +
                     field->curvature * vec2_dot(jet->velocity, jet->velocity)};
}

JetBounds level_bounds(const LevelField *field, const PieceBounds *bounds);
/* The range to rounding, which is far narrower where the arc all but follows a level line. */
JetBounds level_bounds_on_arc(const LevelField *field, const Piece *arc, Interval range);

/* Zero on the whole line or circle of a segment or an arc; near it, the signed distance. */
LevelField level_field_of(const Piece *elementary);

/* How much the level changes over `distance` from the line of `level`. */
double level_slack(const LevelField *field, double level, double distance);

/* Appends to `turns` (double) where the level along the piece stops rising or falling. */
void level_turns(const LevelField *field, const Piece *piece, double tolerance, GArray *turns);

/* Appends to `roots` (Root) where the level along the piece is zero. */
void level_roots(const LevelField *field, const Piece *piece, double tolerance, GArray *roots);

/* Where in `bracket` the piece reaches `level`. The level must be monotone there. */
double level_solve(const LevelField *field, const Piece *piece, Interval bracket, bool rising,
                   double level);

/* The arc about a point of the axis that a formula follows to within `tolerance`, from one end to
 * the other. Failing that, the piece itself. */
Piece level_as_arc(const Piece *piece, double tolerance);

/* The parameter of the piece's point nearest to `point`. */
double level_nearest(const Piece *piece, Vec2 point);
