/* Marching: hunt for points of the curve, trace it from each, and sort the pieces. A branch that no
 * hunt ends on is missed. */
#pragma once

#include "intersect/walk.h"

/* Where the hunts begin (Vec3): a coarse net on the smaller object. */
GArray *marching_seeds(const Object *const objects[2]);

/* Projects a point from one object to the other until it stays. `path`, unless NULL, gets each
 * point on the way (Vec3). False if it comes to no point of the curve. */
bool marching_hunt(const Walk *walk, Vec3 *point, GArray *path);

/* Hunts from every seed and traces every new piece. Returns how many hunts reached the curve. */
guint marching_trace(Walk *walk);

void marching_intersect(const Object *const *objects, const SolveOptions *options, Graph *graph);
