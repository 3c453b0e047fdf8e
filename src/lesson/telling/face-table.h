/* The table that gives the order of joining for two polyhedra. */
#pragma once

#include "lesson/drafting/solution.h"

/* Each of `arcs` (CurveArc), above the two faces on which it lies, in fixed-width text. Free it. */
char *face_table_of(const Solution *solution, const GArray *arcs);
