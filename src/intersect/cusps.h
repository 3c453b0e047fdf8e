/* Beside a cusp, or what is all but one, the field is level at two points. If both are within the
 * tolerance of zero, rounding decides whether they show as a double point with a loop, an isolated
 * point beside a branch, or both. They are the cusp. */
#pragma once

#include "geometry/surface.h"
#include "intersect/strip-arcs.h"

/* Appends to `balls` (Ball) the surroundings of each cusp among the `touches` (Touch), and empties
 * that list. The objects are `size` across. */
void cusps_find(const Field *field, const Graph *graph, GArray *touches, double size,
                GArray *balls);
