/* The points in the plane of two parallel axes, where no view shows that plane true. */
#pragma once

#include "lesson/drafting/solution.h"

/* The axes run along `normal`. A sphere has one in any direction. */
void symmetry_find_points(Solution *solution, Vec3 normal);
