/* A patch with another object. */
#pragma once

#include "geometry/scene.h"
#include "intersect/graph.h"
#include "intersect/options.h"

/* With a plane or an equation, the tracer finds the zeros of that equation over u and v. */
void patch_trace(const Patch *patch, const Formula *equation, const SolveOptions *options,
                 Graph *graph);

/* With a patch or a surface of revolution, tiles that overlap show where to look. The points of
 * contact are found first, and then the curve is walked. `objects[0]` is a patch. */
void patch_walk(const Object *const objects[2], const SolveOptions *options, Graph *graph);
