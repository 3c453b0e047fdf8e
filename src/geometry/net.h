/* A few parallels and meridians, which show a surface's shape in the space view. */
#pragma once

#include "geometry/outline.h"

/* An array of Curve. */
GArray *net_of(const Surface *surface, guint parallels, double chord_tolerance);
