/* Where the exact border of one face meets the carrier of another. */
#pragma once

#include "geometry/object.h"
#include "geometry/plane-curve.h"

/* Appends to `points` (Vec3) the curve's two ends and every place where it crosses or touches the
 * carrier. It may append others too, so the caller keeps those that both faces hold. */
void border_points_find(const PlaneCurve *border, const Object *carrier, double tolerance,
                        GArray *points);

/* A short stretch over which a border stays all but on a carrier, because it touches it with nearly
 * the same curvature. It may cross it there as well, too closely to tell how. */
typedef struct {
    const PlaneCurve *border;
    Ball ball;       /* has the stretch as its diameter */
    Vec3 centres[2]; /* the point that stands for the stretch, and one in case the first is off a
                        face */
} Cling;

/* Finds the stretch about the border's point at `t`, in objects `size` across. False if the border
 * plainly crosses the carrier there, or lies in it for some way. */
bool border_points_find_cling(const PlaneCurve *border, double t, const Object *carrier,
                              double size, Cling *cling);
