/* Surfaces whose axes are skew: which parallels of one meet which parallels of the other. */
#pragma once

#include "intersect/axes.h"
#include "intersect/graph.h"
#include "intersect/options.h"

void skew_intersect(const AxisPair *axes, const SolveOptions *options, Graph *graph);
