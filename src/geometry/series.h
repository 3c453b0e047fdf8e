/* A polynomial that equals a pair of formulas to rounding error on a short range, and is several
 * times cheaper to evaluate. */
#pragma once

#include "formula/formula.h"
#include "geometry/box.h"

enum {
    SERIES_TERMS = 10
};

typedef struct {
    double middle, per_unit; /* its variable is (t − middle) per_unit, from −1 to 1 */
    Vec2 terms[SERIES_TERMS];
} Series;

/* NULL unless it stays within `tolerance` of the formulas, taken at `direction` t. Free it. */
Series *series_fit(const Formula *const formulas[2], double direction, Interval range,
                   double tolerance);

static inline void series_jets(const Series *series, double t, Jet jets[2])
{
    const double s = (t - series->middle) * series->per_unit;
    const double bend_scale = 2 * series->per_unit * series->per_unit;
    Vec2 bend = {0, 0};
    Vec2 slope = series->terms[SERIES_TERMS - 1];
    Vec2 value = vec2_step(series->terms[SERIES_TERMS - 2], slope, s);
    for (int i = SERIES_TERMS - 3; i >= 0; i--) {
        bend = vec2_step(slope, bend, s);
        slope = vec2_step(value, slope, s);
        value = vec2_step(series->terms[i], value, s);
    }
    jets[0] = (Jet){value.x, slope.x * series->per_unit, bend.x * bend_scale};
    jets[1] = (Jet){value.y, slope.y * series->per_unit, bend.y * bend_scale};
}
