/* What the corners, edges and faces of a polyhedron are called, and the points that are found. */
#pragma once

#include "lesson/drafting/solution.h"

/* As sketch_name() takes it. Empty if the object has no corner there. */
Phrase corner_name(const Solution *solution, int side, Vec3 point);

/* These are for running text, and empty unless the object is a polyhedron. A side face is named by
 * its edge on the base, and an end by three of its corners. */
Phrase edge_name(const Solution *solution, int side, const Carrier *edge);
Phrase facet_name(const Solution *solution, int side, const Facet *facet);

/* Sorts the finds into the order of the lesson, and labels them. */
void finds_label(Solution *solution);

/* Labels those that have been added since. */
void finds_label_from(Solution *solution, guint first);

/* Whether one step finds both. */
bool finds_share_step(const Find *first, const Find *second);
