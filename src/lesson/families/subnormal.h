/* The foot of a normal to a parabola from a point of its axis. Every normal meets the axis at one
 * distance, the subnormal, from the level of its foot. */
#pragma once

#include "lesson/drafting/model.h"

/* The picture of that foot near `near`, on the lathe's first outline; NO_MOVE unless the face is a
 * paraboloid from its vertex to its rim. `from` is the picture of the point of the axis. */
MoveId subnormal_foot(const Monge *monge, const Facet *facet, const Lathe *lathe, MoveId from,
                      Vec3 near);
