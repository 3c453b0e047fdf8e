/* The spheres about a point of the axis that touch a surface of revolution along a parallel. */
#pragma once

#include "intersect/axes.h"

typedef struct {
    bool exists; /* some normal of the meridian passes through the centre */
    double radius;
    Vec2 foot; /* on the meridian, as radius and height */
} TangentSphere;

/* The smallest about the point where the axes meet, for one of the two surfaces. A sphere that only
 * touches a pole does not count. */
TangentSphere tangent_sphere_of(const AxisPair *axes, int side);
