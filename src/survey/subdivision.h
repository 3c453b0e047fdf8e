/* Subdivision: tiles are divided while their boxes overlap, until they are flat to the tolerance.
 * Their triangles then cross in the chords of the curve. */
#pragma once

#include "intersect/graph.h"
#include "intersect/options.h"
#include "intersect/tiling.h"

void subdivision_intersect(const Object *const *objects, const SolveOptions *options, Graph *graph);
