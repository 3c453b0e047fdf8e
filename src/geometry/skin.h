/* The lines that show a patch or a compound surface. Each function returns an array of Curve. */
#pragma once

#include "geometry/extent.h"
#include "geometry/object.h"
#include "geometry/outline.h"

/* Borders, seams and sharp edges. */
GArray *skin_edges_of(const Object *object, double chord_tolerance);
/* Where the normal is square to the line of sight. It is found on a grid, and may miss a small
 * loop. */
GArray *skin_silhouette_of(const Object *object, const Eye *eye);
/* Parameter lines. */
GArray *skin_net_of(const Object *object, double chord_tolerance);

/* The image (Vec3) of a straight line in the unit square. */
GArray *skin_line(const Object *object, Vec2 from, Vec2 to, double chord_tolerance);
GArray *skin_seam(const Compound *compound, const Join *join);
void skin_add_to_extent(const Object *object, Extent *extent);
