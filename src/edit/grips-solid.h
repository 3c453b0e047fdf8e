/* The grips of a polygon, a shifted end, a wall and a partial sweep. */
#pragma once

#include "edit/grip-finder.h"

/* `path` is that of the shape. */
void grips_add_solid(const GripFinder *finder, Path path);
