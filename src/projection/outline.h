/* The lines that show a surface in a view: where it turns away from the viewer, and its rims
 * and edges. They come from the true surface; there is no mesh and there are no seams. */
#pragma once

#include "geometry/surface.h"
#include "projection/view.h"

typedef struct {
    GArray *points; /* Vec3 */
    bool is_parallel;
    Circle parallel;
} Outline;

/* An array of Outline that frees their points. */
GArray *outlines_new(void);
GArray *outlines_of(const Surface *surface, const View *view, double chord_tolerance);

/* Only where a smooth part of the whole surface turns away from the viewer. */
GArray *silhouette_of(const Surface *surface, const View *view, double chord_tolerance);
/* Keeps what lies in the surface's sweep. Parallels are taken to do so already. */
void outlines_trim_to_sweep(GArray *outlines, const Surface *surface, double chord_tolerance);

/* As much of a parallel as the surface sweeps. */
void outlines_add_parallel(GArray *outlines, const Surface *surface, Vec2 meridian_point,
                           double chord_tolerance);
void outlines_add_meridian(GArray *outlines, const Surface *surface, double angle,
                           double chord_tolerance);
