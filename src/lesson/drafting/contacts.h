/* The last resort, for a point on no line that could be followed, such as one of contact. */
#pragma once

#include "lesson/drafting/solution.h"

/* Takes a point that is given, such as an apex. False if there is none there. */
bool contact_find_corner(Solution *solution, Vec3 point);

/* Draws a ruling or a parallel as near to it as a ruler can, and judges by eye where that touches
 * the other object. False if even that fails. */
bool contact_find(Solution *solution, Vec3 point, Probe probe);
