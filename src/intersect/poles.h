/* The points at which a surface of revolution meets its axis. A whole parallel shrinks to each, so
 * a field has no digits left there, and the curve is joined to the pole instead of traced. */
#pragma once

#include "intersect/axes.h"
#include "intersect/graph.h"

/* The surroundings (Ball) of each pole or apex, within which the parallels are too small to tell
 * from it. The objects are `size` across. */
GArray *poles_find(const Surface *surface, double size);

/* The same for those poles of either surface that lie on the other. */
GArray *poles_on_both(const AxisPair *axes);

/* Makes one vertex of all that lies in the surroundings of each such pole. */
void poles_contract(const AxisPair *axes, Graph *graph);
