/* The grips of a shape that is turned about its axis. */
#pragma once

#include "edit/grip-finder.h"

/* `path` is that of the shape. */
void grips_add_meridian(const GripFinder *finder, Path path);
