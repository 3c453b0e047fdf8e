/* Cuts an intersection down to the part of a turn through which a surface is swept. */
#pragma once

#include "geometry/scene.h"
#include "intersect/graph.h"

/* The graph was found as if both objects were whole. `side` says which one is not. */
void trim_to_sweep(Graph *graph, const Object *const objects[2], int side);
