/* Parallel planes, square to the task's normal. Their measure is the height along that. */
#pragma once

#include "lesson/drafting/family.h"

extern const Family FAMILY_PLANES;

/* The centre from which the planes are laid off. */
const Spot *planes_origin(const Solution *solution);
/* Whose that is. */
int planes_origin_side(const Solution *solution);

/* The planes that touch a cylinder, and those through the turning points of parallel axes. */
void planes_find_limits(Solution *solution);
