/* Objects that share an area touch at every point of it, so none of those is an isolated point. */
#pragma once

#include "geometry/object.h"
#include "intersect/graph.h"

/* Drops the vertices without arcs round which the two surfaces coincide. */
void shared_area_drop_points(Graph *graph, const Object *const objects[2], double size);
