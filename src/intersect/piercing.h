/* A straight line with a surface of revolution: points, and any stretch that lies in it. */
#pragma once

#include "geometry/surface.h"
#include "intersect/graph.h"

void piercing_intersect(const Surface *surface, Line line, Graph *graph);
