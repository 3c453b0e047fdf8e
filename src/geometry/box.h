/* Rectangles whose sides run along the coordinate axes. */
#pragma once

#include "formula/interval.h"
#include "geometry/vector.h"

typedef struct {
    Interval x, y;
} Box2;

#define BOX2_EMPTY ((Box2){INTERVAL_EMPTY, INTERVAL_EMPTY})

static inline Box2 box2_include(Box2 box, Vec2 point)
{
    return (Box2){interval_include(box.x, point.x), interval_include(box.y, point.y)};
}

static inline Box2 box2_hull(Box2 a, Box2 b)
{
    return (Box2){interval_hull(a.x, b.x), interval_hull(a.y, b.y)};
}
static inline Box2 box2_widen(Box2 box, double margin)
{
    return (Box2){interval_widen(box.x, margin), interval_widen(box.y, margin)};
}
static inline bool box2_overlaps(Box2 a, Box2 b)
{
    return interval_overlaps(a.x, b.x) && interval_overlaps(a.y, b.y);
}
static inline bool box2_holds(Box2 box, Vec2 point)
{
    return interval_holds(box.x, point.x) && interval_holds(box.y, point.y);
}
static inline Vec2 box2_centre(Box2 box)
{
    return (Vec2){interval_middle(box.x), interval_middle(box.y)};
}
static inline double box2_diagonal(Box2 box)
{
    return vec2_length((Vec2){interval_width(box.x), interval_width(box.y)});
}

/* The length of the longest vector in the box. */
static inline double box2_magnitude(Box2 box)
{
    return vec2_length((Vec2){interval_magnitude(box.x), interval_magnitude(box.y)});
}
static inline Interval box2_dot(Box2 box, Vec2 by)
{
    return interval_add(interval_scale(box.x, by.x), interval_scale(box.y, by.y));
}
static inline Interval box2_dot_box(Box2 a, Box2 b)
{
    return interval_add(interval_mul(a.x, b.x), interval_mul(a.y, b.y));
}
static inline Interval box2_square(Box2 box)
{
    return interval_add(interval_square(box.x), interval_square(box.y));
}

/* The multiples of `run` that take `from` into the box. */
static inline Interval box2_shares_within(Box2 box, Vec2 from, Vec2 run)
{
    return interval_meet(interval_shares_within(box.x, from.x, run.x),
                         interval_shares_within(box.y, from.y, run.y));
}

static inline bool box2_holds_box(Box2 box, Box2 other)
{
    return box2_holds(box, (Vec2){other.x.lo, other.y.lo}) &&
           box2_holds(box, (Vec2){other.x.hi, other.y.hi});
}

static inline Box2 box2_shift(Box2 box, Vec2 by)
{
    return (Box2){interval_shift(box.x, by.x), interval_shift(box.y, by.y)};
}
