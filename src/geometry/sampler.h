/* Turns an exact curve into a polyline whose vertices lie on it and whose chords stay near it. */
#pragma once

#include "geometry/vector.h"

#include <glib.h>
#include <stdbool.h>

typedef struct {
    Vec3 point;
    double t[2]; /* the curve's own parameters */
} Sample;

/* The first member of a struct that holds the curve. */
typedef struct SampledCurve SampledCurve;
struct SampledCurve {
    /* Finds a point about halfway between two others. False when rounding leaves none. */
    bool (*between)(const SampledCurve *self, const Sample *from, const Sample *to, Sample *middle);
    /* Whether five points show all that the curve does between two others. NULL if they always do.
     */
    bool (*is_gentle)(const SampledCurve *self, const Sample *from, const Sample *to);
};

/* Appends to `samples` (Sample) the vertices from `from` to `to`, both included. */
void sampler_run(const SampledCurve *curve, const Sample *from, const Sample *to,
                 double chord_tolerance, GArray *samples);
