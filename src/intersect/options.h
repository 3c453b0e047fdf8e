/* What a caller may ask of any method. */
#pragma once

#include "geometry/surface.h"

#include <gio/gio.h>

#define DEFAULT_CHORD_TOLERANCE 0.01

typedef struct {
    double chord_tolerance;    /* how far a chord may stray from the curve, in the scene's unit */
    GCancellable *cancellable; /* may be NULL; a cancelled solve returns early and incomplete */
    Ball region; /* what is wanted of an endless answer; with no radius, the part near the objects'
                    points */
} SolveOptions;
