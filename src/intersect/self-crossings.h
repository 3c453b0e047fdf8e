/* A surface crosses itself in a parallel where its meridian crosses itself or its reflection. The
 * methods follow each sheet by itself, and so pass through such a parallel twice unawares. */
#pragma once

#include "geometry/scene.h"
#include "intersect/graph.h"

/* Makes one vertex of each point of the curve on such a parallel of the surface `objects[side]`. */
void self_crossings_join(Graph *graph, const Object *const objects[2], int side,
                         double chord_tolerance);
