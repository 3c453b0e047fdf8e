/* What the points are called, and the corners, edges and faces of a polyhedron. */
#pragma once

#include "drawing/notation.h"
#include "lesson/drafting/solution.h"

/* As sketch_name() takes it. Empty if the object has no corner there. */
Phrase corner_name(const Solution *solution, int side, Vec3 point);

/* These are for running text, and empty unless the object is a polyhedron. A side face is named by
 * its edge on the base, and an end by three of its corners. */
Phrase edge_name(const Solution *solution, int side, const Carrier *edge);
Phrase facet_name(const Solution *solution, int side, const Facet *facet);

/* Those of several faces (Facet), as “AB, BC”. Free it. */
char *facets_dup_names(const Solution *solution, int side, const GPtrArray *facets);

bool solution_has_polyhedron(const Solution *solution);

/* The auxiliaries (guint) in the order in which a lesson takes them: the first, then the others of
 * the family by their measures, then the rest. */
GArray *auxiliaries_in_order(const Solution *solution);

/* Sorts the finds into the order of the lesson, and labels them by their reasons. */
void finds_label(Solution *solution);

/* Whether one step finds both. */
bool finds_share_step(const Find *first, const Find *second);

void finds_sort_by_label(GPtrArray *finds);

/* For running text: “1, 2, T₁”, with a longer run as “A₁ to A₈”. Free it. */
char *finds_dup_names(const GPtrArray *finds);
