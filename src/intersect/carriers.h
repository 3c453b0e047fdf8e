/* The intersection of two objects that are each one surface: the carriers of two faces, or two
 * objects for which plan_for() has a method of its own. */
#pragma once

#include "intersect/graph.h"
#include "intersect/options.h"
#include "intersect/plan.h"

/* `overruns` says of each object whether the answer may go on past its borders, as it does on a
 * plane. */
void carriers_intersect(const Plan *plan, const SolveOptions *options, Graph *graph,
                        bool overruns[2]);
