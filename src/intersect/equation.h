/* A surface of revolution with the surface f(x, y, z) = 0: the zeros of f over the meridian's
 * parameter and the angle about the axis. */
#pragma once

#include "geometry/surface.h"
#include "intersect/graph.h"
#include "intersect/options.h"

void equation_intersect(const Surface *surface, const Formula *equation,
                        const SolveOptions *options, Graph *graph);
