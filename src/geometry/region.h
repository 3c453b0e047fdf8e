/* The part of a plane that some pieces enclose. */
#pragma once

#include "geometry/meridian.h"

typedef struct Region Region;

/* `pieces` (Piece) form closed loops, in any order. Their formulas must outlive the region. */
Region *region_new(const GArray *pieces);
/* The section of the body that a finished meridian sweeps, with flat discs across its open ends.
 * It is asked about points whose radius is not negative. */
Region *region_of_meridian(const Meridian *meridian);
void region_free(Region *region);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Region, region_free)

/* A point on the boundary may count as either inside or outside. */
bool region_holds(const Region *region, Vec2 point);
bool region_borders_on(const Region *region, Vec2 point, double margin);
