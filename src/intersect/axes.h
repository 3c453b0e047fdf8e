/* How the axes of two surfaces lie to each other, which decides the method. */
#pragma once

#include "geometry/surface.h"

typedef enum {
    AXES_COAXIAL,
    AXES_PARALLEL,
    AXES_MEET,
    AXES_SKEW,
} AxesPosition;

typedef struct {
    Surface surface[2];
    AxesPosition position;
    double size;      /* of the larger surface, across */
    double tolerance; /* below which positions are the same */
    double angle;     /* between the axes, 0 to π/2 */
    double distance;  /* between the axes */

    /* Unless the axes are skew, they lie in the xz plane of this frame, the first on its z.
     * A point (x, 0, z) of that plane is written as the Vec2 (x, z). */
    Frame3 plane;
    Frame2 meridian_frame[2]; /* where each given meridian lies in the plane */
    Vec3 centre;              /* where the axes meet, if they do */
} AxisPair;

AxisPair axis_pair_of(const Surface *first, const Surface *second);

/* Whether a plane square to either axis clearly parts the surfaces. */
bool axis_pair_is_apart(const AxisPair *pair);

/* The point `depth` behind a point of the axes' plane. */
static inline Vec3 axis_pair_point(const AxisPair *pair, Vec2 in_plane, double depth)
{
    return frame3_point(&pair->plane, (Vec3){in_plane.x, depth, in_plane.y});
}

/* Where the given meridian of a surface lies in the plane, or its reflection in the axis. */
Frame2 axis_pair_meridian_frame(const AxisPair *pair, int side, bool reflected);
