/* Surfaces with one axis meet in the circles that the crossings of their meridians sweep. */
#pragma once

#include "intersect/axes.h"
#include "intersect/graph.h"
#include "intersect/options.h"

void coaxial_intersect(const AxisPair *axes, const SolveOptions *options, Graph *graph);
