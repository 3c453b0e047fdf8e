/* When the axes all but coincide, a whole parallel may lie on both surfaces within the tolerance.
 * The auxiliaries next to it then cut circles that cannot be told apart, and several tracks wander
 * along it. It is one circle of contact, which the other arcs join. */
#pragma once

#include "intersect/graph.h"
#include "intersect/spans.h"

/* Puts such a circle in place of what the tracks found, at each node that has one. At a pole it
 * is a point. */
void common_parallels_merge(const AxisPair *axes, const Chain chains[2], double chord_tolerance,
                            Graph *graph);
