/* Eccentric spheres, for a torus, which leads, and a surface whose axis lies in its mid-plane. Each
 * circle of the tube lies on one sphere about a point of that axis, and that sphere cuts the other
 * surface in parallels. The measure is the angle round the ring, in degrees. */
#pragma once

#include "lesson/drafting/family.h"

extern const Family FAMILY_ECCENTRIC;

/* All in the true view. */
typedef struct {
    MoveId centre, start; /* of the ring; and the point of its centre circle at no angle */
    MoveId middle;        /* of the circle of the tube */
    Carrier tube;
    MoveId sphere_centre, sphere;
} Eccentric;

Eccentric eccentric_at(const Solution *solution, double degrees);
