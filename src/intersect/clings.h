/* Along a border that clings to a face, each pair of faces finds points of its own. */
#pragma once

#include "geometry/faces/shell.h"
#include "intersect/border-points.h"
#include "intersect/graph.h"

/* Makes one point of all that was found along a cling, in objects `size` across. */
void cling_gather(Graph *graph, const Shell *const shells[2], const Cling *cling, double size,
                  double chord_tolerance);
