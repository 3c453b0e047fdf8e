/* The ordinary points: a ruling or a parallel through each of the widest gaps of the curve. */
#pragma once

#include "lesson/drafting/solution.h"

/* Takes `count` of them, more if the curve could not yet be drawn by hand, and none where it is
 * straight. False if a gap that needs a point cannot be given one. */
bool gaps_fill(Solution *solution, guint count);
