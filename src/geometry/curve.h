/* A curve in space as it is drawn: points on it, and its circle if it is an arc. */
#pragma once

#include "geometry/plane-curve.h"
#include "geometry/surface.h"

typedef struct {
    GArray *points; /* Vec3 */
    bool is_arc;
    Circle circle;
} Curve;

Curve curve_of(const PlaneCurve *exact, double chord_tolerance);
void curve_clear(Curve *curve);

/* An array of Curve that frees their points. */
GArray *curves_new(void);
/* Takes over the polyline. */
void curves_add(GArray *curves, GArray *points);
