/* A meridian that crosses the axis may run along its own mirror image, as a whole circle about a
 * point of the axis does. It would sweep its surface twice, and every curve on it twice. */
#pragma once

#include "geometry/meridian.h"

bool meridian_crosses_axis(const Meridian *meridian);

/* Cuts off each end, up to the axis, that only repeats the rest. */
void meridian_trim_double_cover(Meridian *meridian);
