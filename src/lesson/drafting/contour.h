/* The plane of symmetry that the true view shows: the meridians in it, and the contour points in
 * which they cross. */
#pragma once

#include "lesson/drafting/solution.h"

/* Gives each face its lathe about the axis that the task has chosen, with the given meridian first
 * and its mirror image second. */
void contour_set_out_meridians(Solution *solution);

/* That lathe, or NULL. */
const Lathe *contour_lathe(const Solution *solution, int side, const Facet *facet);
/* The same of an object's first curved face. */
const Lathe *contour_first_lathe(const Solution *solution, int side);

void contour_find_points(Solution *solution);
