/* Intersects two surfaces whose axes lie in one plane by sweeping the pencil of auxiliaries. */
#pragma once

#include "intersect/graph.h"
#include "intersect/options.h"
#include "intersect/pencil.h"

void auxiliaries_intersect(const Pencil *pencil, const SolveOptions *options, Graph *graph);
