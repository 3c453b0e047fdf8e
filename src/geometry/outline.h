/* The lines that show a surface in a view: where it turns away from the viewer, and its rims
 * and edges. They come from the true surface; there is no mesh and there are no seams. */
#pragma once

#include "geometry/curve.h"
#include "geometry/eye.h"

/* This and the next return an array of Curve. */
GArray *outlines_of(const Surface *surface, const Eye *eye, double chord_tolerance);

/* Only where a smooth part of the whole surface turns away from the viewer. */
GArray *silhouette_of(const Surface *surface, const Eye *eye, double chord_tolerance);
/* Keeps what lies in the surface's sweep. Parallels are taken to do so already. */
void curves_trim_to_sweep(GArray *outlines, const Surface *surface, double chord_tolerance);

/* As much of a parallel as the surface sweeps. */
void curves_add_parallel(GArray *outlines, const Surface *surface, Vec2 meridian_point,
                         double chord_tolerance);
void curves_add_meridian(GArray *outlines, const Surface *surface, double angle,
                         double chord_tolerance);
