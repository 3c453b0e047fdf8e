/* A surface of revolution: a meridian turned about an axis. */
#pragma once

#include "geometry/meridian.h"

/* A view of its meridian, which someone else owns. */
typedef struct {
    Frame3 frame; /* z is the axis */
    const Meridian *meridian;
    Interval sweep; /* the angles through which it turns, from x toward y */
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

static inline Surface surface_whole(Frame3 frame, const Meridian *meridian)
{
    return (Surface){frame, meridian, {0, 2 * G_PI}};
}
static inline bool surface_is_partial(const Surface *surface)
{
    return interval_width(surface->sweep) < 2 * G_PI;
}

/* The plane, as a normal that points into the sweep, in which the sweep starts (0) or ends (1).
 * The meridian of a partial surface keeps to one side of the axis. */
Line surface_end_plane(const Surface *surface, int end);
/* Whether a point of the whole surface is in the swept part, or within `margin` of it. */
bool surface_sweeps(const Surface *surface, Vec3 point, double margin);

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
