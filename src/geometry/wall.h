/* The bore that a wall leaves inside a body of revolution. */
#pragma once

#include "geometry/meridian.h"

/* The bore's finished meridian, open where the body is. NULL, with the cause, if the wall leaves no
 * bore or more than one. `meridian` is finished, and keeps to one side of the axis. */
Meridian *wall_bore_of(const Meridian *meridian, double thickness, GError **error);
