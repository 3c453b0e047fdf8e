/* The ordinary points: one auxiliary that shows the method well, and then one through each of the
 * widest gaps of the curve. */
#pragma once

#include "lesson/drafting/solution.h"

void gaps_fill(Solution *solution);
