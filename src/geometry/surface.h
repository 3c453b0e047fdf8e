/* A surface of revolution: a meridian turned about an axis. */
#pragma once

#include "geometry/meridian.h"

/* A view of its meridian, which someone else owns. */
typedef struct {
    Frame3 frame; /* z is the axis */
    const Meridian *meridian;
} Surface;

/* A circle in space, such as a parallel of a surface. */
typedef struct {
    Vec3 centre, normal;
    double radius;
} Circle;

typedef struct {
    Vec3 centre;
    double radius;
} Ball;

static inline Line surface_axis(const Surface *surface)
{
    return (Line){surface->frame.origin, surface->frame.z};
}

/* Where a point of the meridian comes to lie when turned by `angle` from the frame's x. */
Vec3 surface_point(const Surface *surface, Vec2 meridian_point, double angle);
Circle surface_parallel(const Surface *surface, Vec2 meridian_point);

/* A ball that holds the surface, centred on its axis. */
Ball surface_ball(const Surface *surface);

typedef struct {
    Vec3 point;
    Vec3 normal; /* a unit vector, to either side */
    double distance;
} SurfaceFoot;

/* The point of the surface nearest to `point`. */
SurfaceFoot surface_foot(const Surface *surface, Vec3 point);
