/* The intersection of any two objects, face by face: the arcs of all pairs of given faces, joined.
 */
#pragma once

#include "geometry/object.h"
#include "intersect/graph.h"
#include "intersect/options.h"

/* At least one of the objects is a body. */
void shells_intersect(const Object *const objects[2], const SolveOptions *options, Graph *graph);
