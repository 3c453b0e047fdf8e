/* The points that have a reason of their own: on edges, on outlines, and at the vertices of conics.
 */
#pragma once

#include "lesson/drafting/solution.h"

/* False if one that the curve cannot do without is out of the board's reach. */
bool key_points_find(Solution *solution);
