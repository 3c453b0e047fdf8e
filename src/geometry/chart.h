/* One smooth part of an object, as a function of two parameters. */
#pragma once

#include "geometry/object.h"
#include "geometry/plane-curve.h"

/* The first parameter runs along a meridian and the second about the axis; on a patch they are v
 * and u, and on a plane two lengths. */
typedef struct {
    const Object *object;
    const Piece *piece; /* of a surface of revolution */
    Interval range[2];
} Chart;

/* An array of Chart; empty for a line or an equation. A plane is charted as far as `near` goes. */
GArray *charts_of(const Object *object, Ball near);

Vec3 chart_point(const Chart *chart, double along, double across);
/* The line on which the second parameter is constant. */
PlaneCurve chart_line(const Chart *chart, double across);
/* How far the surface over a rectangle can be from the saddle that spans its four corners. */
double chart_sag(const Chart *chart, const Interval range[2]);

/* Vec3 */
GArray *chart_line_polyline(const PlaneCurve *line);
