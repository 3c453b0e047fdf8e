/* The ordinary points of a cylinder's section, on the rulings that divide its base into twelve. */
#pragma once

#include "lesson/drafting/solution.h"

/* The first object is the cylinder. Adds two auxiliaries: one ruling, and all the others. False,
 * with nothing added, unless a view shows the cylinder end on. */
bool division_fill(Solution *solution);
