/* A few parallels and meridians, which show a surface's shape in the space view. */
#pragma once

#include "projection/outline.h"

/* An array of Outline. */
GArray *net_of(const Surface *surface, double chord_tolerance);
