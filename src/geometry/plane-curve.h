/* A piece of a plane curve, and how its plane lies in space. */
#pragma once

#include "geometry/piece.h"

typedef struct {
    Piece piece;
    Vec3 origin, x, y;
} PlaneCurve;

static inline Vec3 plane_curve_vector(const PlaneCurve *curve, Vec2 vector)
{
    return vec3_step(vec3_scale(curve->x, vector.x), curve->y, vector.y);
}

static inline Vec3 plane_curve_point(const PlaneCurve *curve, double t)
{
    return vec3_add(curve->origin, plane_curve_vector(curve, piece_at(&curve->piece, t)));
}

/* The functions below need x and y to be unit vectors, square to each other. */

PlaneCurve plane_curve_between(Vec3 from, Vec3 to);
/* The parameter of the nearest point. */
double plane_curve_nearest(const PlaneCurve *curve, Vec3 point);
double plane_curve_distance(const PlaneCurve *curve, Vec3 point);
/* Whether that distance is within `margin`. Quick where the point is off the curve's plane. */
bool plane_curve_passes(const PlaneCurve *curve, Vec3 point, double margin);
/* The piece in the xy plane of a frame, in which plane the curve must lie. */
Piece plane_curve_in(const PlaneCurve *curve, const Frame3 *frame);
