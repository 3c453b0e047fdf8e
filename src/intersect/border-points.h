/* Where the exact border of one face meets the carrier of another. */
#pragma once

#include "geometry/object.h"
#include "geometry/plane-curve.h"

/* Appends to `points` (Vec3) the curve's two ends and every place where it crosses or touches the
 * carrier. It may append others too, so the caller keeps those that both faces hold. */
void border_points_find(const PlaneCurve *border, const Object *carrier, double tolerance,
                        GArray *points);
