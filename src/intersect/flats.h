/* A plane with a plane or a line. Planes are given by their normals. An endless line of the answer
 * is cut to the diameter of `region`, about its point nearest to the region's centre. */
#pragma once

#include "geometry/surface.h"
#include "intersect/graph.h"

void flats_intersect_planes(Line first, Line second, Ball region, Graph *graph);
void flats_pierce_plane(Line plane, Line line, Ball region, Graph *graph);
