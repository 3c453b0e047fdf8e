/* The ends of the axes of the conics among the arcs. */
#pragma once

#include "lesson/drafting/solution.h"

void vertices_find(Solution *solution);

/* Offers the point at which a parallel of one face touches the other, where the view along its axis
 * shows that edge on. */
void vertices_try_nearest(Search *search, const Facet *facet, const Facet *edge_on);
