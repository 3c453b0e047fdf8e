/* A function's value with its first two derivatives, at a point or over an interval. */
#pragma once

#include "formula/interval.h"

typedef struct {
    double value, slope, bend;
} Jet;

typedef struct {
    Interval value, slope, bend;
} JetBounds;

static inline Jet jet_add(Jet a, Jet b)
{
    return (Jet){a.value + b.value, a.slope + b.slope, a.bend + b.bend};
}
static inline Jet jet_scale(Jet a, double k)
{
    return (Jet){a.value * k, a.slope * k, a.bend * k};
}

static inline Jet jet_mul(Jet a, Jet b)
{
    return (Jet){a.value * b.value, a.slope * b.value + a.value * b.slope,
                 a.bend * b.value + 2 * a.slope * b.slope + a.value * b.bend};
}

/* The chain rule. `outer` is taken at the value of `inner`. */
static inline Jet jet_compose(Jet outer, Jet inner)
{
    return (Jet){outer.value, outer.slope * inner.slope,
                 outer.bend * inner.slope * inner.slope + outer.slope * inner.bend};
}

static inline JetBounds jet_bounds_constant(double value)
{
    return (JetBounds){.value = interval_point(value)};
}

static inline JetBounds jet_bounds_add(JetBounds a, JetBounds b)
{
    return (JetBounds){interval_add(a.value, b.value), interval_add(a.slope, b.slope),
                       interval_add(a.bend, b.bend)};
}

static inline JetBounds jet_bounds_scale(JetBounds a, double k)
{
    return (JetBounds){interval_scale(a.value, k), interval_scale(a.slope, k),
                       interval_scale(a.bend, k)};
}

static inline JetBounds jet_bounds_mul(JetBounds a, JetBounds b)
{
    const Interval outer_terms =
        interval_add(interval_mul(a.bend, b.value), interval_mul(a.value, b.bend));
    return (JetBounds){
        interval_mul(a.value, b.value),
        interval_add(interval_mul(a.slope, b.value), interval_mul(a.value, b.slope)),
        interval_add(outer_terms, interval_scale(interval_mul(a.slope, b.slope), 2))};
}

static inline JetBounds jet_bounds_compose(JetBounds outer, JetBounds inner)
{
    return (JetBounds){outer.value, interval_mul(outer.slope, inner.slope),
                       interval_add(interval_mul(outer.bend, interval_square(inner.slope)),
                                    interval_mul(outer.slope, inner.bend))};
}

/* Applies the mean value theorem to bounds over `range`, given the jet at its middle. */
static inline JetBounds jet_bounds_tighten(JetBounds bounds, Jet middle, Interval range)
{
    bounds.slope =
        interval_meet(bounds.slope, interval_mean_value(middle.slope, bounds.bend, range));
    bounds.value =
        interval_meet(bounds.value, interval_mean_value(middle.value, bounds.slope, range));
    return bounds;
}

static inline JetBounds jet_bounds_square(JetBounds a)
{
    return jet_bounds_compose(
        (JetBounds){interval_square(a.value), interval_scale(a.value, 2), interval_point(2)}, a);
}
