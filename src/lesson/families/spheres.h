/* Spheres about the point in which the axes meet. Each cuts both surfaces in parallels. */
#pragma once

#include "lesson/drafting/family.h"

extern const Family FAMILY_SPHERES;

/* These are all in the true view. */
MoveId spheres_centre(const Solution *solution);

/* The parallel near a point in which a sphere, whose centre is on the axis, cuts a face. */
Carrier spheres_parallel(const Solution *solution, int side, const Facet *facet, MoveId sphere,
                         Vec3 near);

/* How the foot of a normal is found. */
typedef enum {
    FOOT_ON_LINE,
    FOOT_ON_CIRCLE,
    FOOT_BY_SUBNORMAL,
    FOOT_BY_EYE,
} FootWay;

/* A sphere about the centre that touches a face along a parallel. */
typedef struct {
    FootWay way;
    MoveId foot;   /* of the normal from the centre to the meridian */
    MoveId normal; /* NO_MOVE, like all the rest, if there is no such sphere */
    MoveId sphere;
    Carrier parallel;
    Vec3 at; /* the foot */
} SphereTouch;

/* The smallest that touches a curved face of one object. */
SphereTouch spheres_smallest_touch(const Solution *solution, int side);

void spheres_find_limits(Solution *solution);
