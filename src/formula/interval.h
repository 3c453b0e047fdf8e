/* Interval arithmetic: each result holds every value that its operands can give.
 *
 * Ends are not rounded outward. Callers compare with a tolerance far above rounding error.
 */
#pragma once

#include <glib.h>
#include <math.h>
#include <stdbool.h>

typedef struct {
    double lo, hi;
} Interval;

#define INTERVAL_EMPTY ((Interval){INFINITY, -INFINITY})
#define INTERVAL_WHOLE ((Interval){-INFINITY, INFINITY})

static inline Interval interval_point(double a)
{
    return (Interval){a, a};
}
static inline Interval interval_between(double a, double b)
{
    return a < b ? (Interval){a, b} : (Interval){b, a};
}
static inline double interval_width(Interval a)
{
    return a.hi - a.lo;
}
static inline double interval_middle(Interval a)
{
    return (a.lo + a.hi) / 2;
}
static inline double interval_at(Interval a, double share)
{
    return a.lo + share * (a.hi - a.lo);
}

/* The largest absolute value. */
static inline double interval_magnitude(Interval a)
{
    return MAX(-a.lo, a.hi);
}
static inline double interval_clamp(Interval a, double value)
{
    return CLAMP(value, a.lo, a.hi);
}
static inline bool interval_holds(Interval a, double value)
{
    return a.lo <= value && value <= a.hi;
}

/* True only when the interval is known to stay farther than `margin` from zero. */
static inline bool interval_avoids_zero(Interval a, double margin)
{
    return a.lo > margin || a.hi < -margin;
}
static inline bool interval_overlaps(Interval a, Interval b)
{
    return a.lo <= b.hi && b.lo <= a.hi;
}
static inline Interval interval_widen(Interval a, double margin)
{
    return (Interval){a.lo - margin, a.hi + margin};
}
static inline Interval interval_hull(Interval a, Interval b)
{
    return (Interval){MIN(a.lo, b.lo), MAX(a.hi, b.hi)};
}
static inline Interval interval_include(Interval a, double value)
{
    return interval_hull(a, interval_point(value));
}

/* The common part. An end of `b` that is not a number leaves the end of `a`. */
static inline Interval interval_meet(Interval a, Interval b)
{
    return (Interval){b.lo > a.lo ? b.lo : a.lo, b.hi < a.hi ? b.hi : a.hi};
}

/* The multiples of `run` that take `from` into the interval. */
static inline Interval interval_shares_within(Interval a, double from, double run)
{
    if (run == 0)
        return interval_holds(a, from) ? INTERVAL_WHOLE : INTERVAL_EMPTY;
    return interval_between((a.lo - from) / run, (a.hi - from) / run);
}

static inline Interval interval_lower_half(Interval a)
{
    return (Interval){a.lo, interval_middle(a)};
}
static inline Interval interval_upper_half(Interval a)
{
    return (Interval){interval_middle(a), a.hi};
}
static inline Interval interval_add(Interval a, Interval b)
{
    return (Interval){a.lo + b.lo, a.hi + b.hi};
}
static inline Interval interval_sub(Interval a, Interval b)
{
    return (Interval){a.lo - b.hi, a.hi - b.lo};
}
static inline Interval interval_shift(Interval a, double by)
{
    return (Interval){a.lo + by, a.hi + by};
}

static inline Interval interval_scale(Interval a, double k)
{
    if (k == 0)
        return interval_point(0);
    return k > 0 ? (Interval){a.lo * k, a.hi * k} : (Interval){a.hi * k, a.lo * k};
}

static inline Interval interval_mul(Interval a, Interval b)
{
    const double p = a.lo * b.lo, q = a.lo * b.hi, r = a.hi * b.lo, s = a.hi * b.hi;
    if (G_UNLIKELY(isnan(p + q + r + s)))
        return interval_magnitude(a) == 0 || interval_magnitude(b) == 0 ? interval_point(0)
                                                                        : INTERVAL_WHOLE;
    return interval_hull(interval_between(p, q), interval_between(r, s));
}

static inline Interval interval_abs(Interval a)
{
    return (Interval){MAX(0, MAX(a.lo, -a.hi)), interval_magnitude(a)};
}

static inline Interval interval_square(Interval a)
{
    const Interval size = interval_abs(a);
    return (Interval){size.lo * size.lo, size.hi * size.hi};
}

/* The values of a function that is `value` at the middle of `range` and has `slope` on it. */
static inline Interval interval_mean_value(double value, Interval slope, Interval range)
{
    return interval_widen(interval_point(value),
                          interval_magnitude(slope) * interval_width(range) / 2);
}

Interval interval_reciprocal(Interval a);
Interval interval_power(Interval a, double exponent);
Interval interval_sin(Interval a);
Interval interval_cos(Interval a);
