/* The key points that no auxiliary gives with a fair effort, and that a drafter reads off the
 * joined curve. */
#pragma once

#include "lesson/drafting/strokes.h"

/* Adds the solution's wishes to its finds. */
void reading_grant_wishes(Solution *solution, const GArray *arcs, const GArray *strokes);
