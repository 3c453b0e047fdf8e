/* The part of a plane that some pieces enclose. */
#pragma once

#include "geometry/meridian.h"

typedef struct PlaneRegion PlaneRegion;

/* `pieces` (Piece) form closed loops, in any order. Their formulas must outlive the region. */
PlaneRegion *plane_region_new(const GArray *pieces);
/* The section of the body that a finished meridian sweeps, with flat discs across its open ends.
 * It is asked about points whose radius is not negative. */
PlaneRegion *plane_region_of_meridian(const Meridian *meridian);
void plane_region_free(PlaneRegion *region);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PlaneRegion, plane_region_free)

/* A point on the boundary may count as either inside or outside. */
bool plane_region_holds(const PlaneRegion *region, Vec2 point);
bool plane_region_borders_on(const PlaneRegion *region, Vec2 point, double margin);
