/* The nearest point of any object but a compound surface, and from that the exact points of an
 * intersection. */
#pragma once

#include "geometry/object.h"

/* For an equation, this is one Newton step toward the surface. A line's normal points at `point`.
 * A surface counts as whole, even if it is swept through part of a turn. */
SurfaceFoot object_foot(const Object *object, Vec3 point);

/* Whether the point is within `margin` of both, sweeps counted. */
bool objects_hold(const Object *const objects[2], Vec3 point, double margin);

/* An equation along a path that has this velocity and acceleration at the point. */
Jet equation_along(const Formula *equation, Vec3 point, Vec3 velocity, Vec3 acceleration);
/* The gradient of an equation, and its value. */
Vec3 equation_gradient(const Formula *equation, Vec3 point, double *value);

/* Moves a point that is near the intersection of two objects onto it, within a plane that is
 * given by its normal. */
Vec3 settle_on_both(const Object *const objects[2], Line plane, Vec3 point, double tolerance);
/* The same, to rounding. Where objects cross at a small angle, a point that is within the tolerance
 * of both may be much farther from their intersection. */
Vec3 settle_closely(const Object *const objects[2], Line plane, Vec3 point, double tolerance);
