/* Boxes in space whose edges run along the coordinate axes. */
#pragma once

#include "geometry/box.h"

typedef struct {
    Interval x, y, z;
} Box3;

#define BOX3_EMPTY ((Box3){INTERVAL_EMPTY, INTERVAL_EMPTY, INTERVAL_EMPTY})

static inline Box3 box3_between(Vec3 a, Vec3 b)
{
    return (Box3){interval_between(a.x, b.x), interval_between(a.y, b.y),
                  interval_between(a.z, b.z)};
}

static inline Box3 box3_hull(Box3 a, Box3 b)
{
    return (Box3){interval_hull(a.x, b.x), interval_hull(a.y, b.y), interval_hull(a.z, b.z)};
}

static inline Box3 box3_widen(Box3 box, double margin)
{
    return (Box3){interval_widen(box.x, margin), interval_widen(box.y, margin),
                  interval_widen(box.z, margin)};
}

static inline Box3 box3_around(Vec3 point, double margin)
{
    return box3_widen(box3_between(point, point), margin);
}

static inline bool box3_overlaps(Box3 a, Box3 b)
{
    return interval_overlaps(a.x, b.x) && interval_overlaps(a.y, b.y) &&
           interval_overlaps(a.z, b.z);
}

static inline Vec3 box3_centre(Box3 box)
{
    return (Vec3){interval_middle(box.x), interval_middle(box.y), interval_middle(box.z)};
}

static inline Vec3 box3_sides(Box3 box)
{
    return (Vec3){interval_width(box.x), interval_width(box.y), interval_width(box.z)};
}

static inline double box3_diagonal(Box3 box)
{
    return vec3_length(box3_sides(box));
}
