/* The points that have a reason of their own: on edges and rims, on outlines, on the limiting
 * auxiliaries, at the vertices of conics, highest and lowest. */
#pragma once

#include "lesson/drafting/solution.h"

/* Constructs them, or leaves them as wishes. False if one that lies on no curve cannot be had
 * at all. */
bool key_points_find(Solution *solution);
