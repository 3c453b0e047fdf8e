/* Which spheres are worth drawing: the largest, the tangent spheres, and the smallest. */
#pragma once

#include "lesson/builder.h"

typedef struct {
    bool exists; /* some normal of the meridian passes through the centre */
    double radius;
    Vec2 foot, tangent; /* on the meridian, as radius and height */
} TangentSphere;

/* The smallest sphere about the centre that touches the surface. */
TangentSphere tangent_sphere_of(const AxisPair *axes, int side);

void sphere_limits_teach_largest(Builder *builder);
void sphere_limits_teach_smallest(Builder *builder);

/* A step on Monge's theorem, if it holds. */
void sphere_limits_teach_monge(Builder *builder);
