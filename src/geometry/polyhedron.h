/* A prism or a pyramid on any simple polygon, upright or oblique. */
#pragma once

#include "geometry/polygon.h"
#include "geometry/surface.h"

typedef struct {
    Frame3 frame;      /* x and y are the base's u and v, and z is the axis */
    GArray *base;      /* a polygon */
    double heights[2]; /* of the base, and of the other end */
    Vec2 shift;        /* of the other end */
    bool has_apex;
    Caps caps;
} Polyhedron;

/* The copy has a reference of its own to the base. */
Polyhedron *polyhedron_copy(const Polyhedron *polyhedron);
void polyhedron_free(Polyhedron *polyhedron);

/* The point that lies over `on_base` at the base (`end` 0) or at the other end (1). */
Vec3 polyhedron_point(const Polyhedron *polyhedron, Vec2 on_base, int end);
/* As if both ends were closed. */
bool polyhedron_contains(const Polyhedron *polyhedron, Vec3 point);
/* The nearest point of its sides and caps. */
SurfaceFoot polyhedron_foot(const Polyhedron *polyhedron, Vec3 point);
Ball polyhedron_ball(const Polyhedron *polyhedron);
/* Twice the distance from the mean of the corners to the farthest. */
double polyhedron_breadth(const Polyhedron *polyhedron);

static inline Vec3 polyhedron_corner(const Polyhedron *polyhedron, guint index, int end)
{
    return polyhedron_point(polyhedron, polygon_corner(polyhedron->base, index), end);
}
