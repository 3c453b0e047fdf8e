/* The points at which the curve meets an outline of either object, view by view. */
#pragma once

#include "lesson/drafting/solution.h"

/* Constructs them, or leaves as wishes those that would take too much work. */
void outline_points_find(Solution *solution);
