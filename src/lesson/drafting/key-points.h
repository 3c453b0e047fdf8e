/* The points that have a reason of their own: on edges and rims, on outlines, on the limiting
 * auxiliaries, at the vertices of conics, highest and lowest. */
#pragma once

#include "lesson/drafting/solution.h"

/* Constructs them, or leaves them as wishes. False if one at which the curve ends or turns cannot
 * be had at all. */
bool key_points_find(Solution *solution);
