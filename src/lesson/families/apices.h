/* Planes that cut two cones or cylinders in rulings: they pass through each apex, and run along
 * each cylinder. Each is known by its traces on the planes of the bases. Its measure is how far
 * from the centre of the leading base its trace passes, along a fixed diameter. */
#pragma once

#include "lesson/drafting/family.h"

extern const Family FAMILY_APICES;

/* The traces on one base, in its true view: all pass through a point, or all run one way. */
typedef struct {
    MoveId vertex, direction;
    Straight line; /* through the apices, which gives that */
} Sheaf;

Sheaf apices_sheaf(const Solution *solution, int side);

/* A plane that only touches one of the bodies: along which ruling, and its trace on that base. */
typedef struct {
    Carrier ruling;
    MoveId trace;
} Limit;

/* `sense` is 1 or −1, for the two such planes. */
Limit apices_limit(const Solution *solution, int side, double sense);

/* The points on the planes that touch a base. They need no family. */
void apices_find_limits(Solution *solution);

/* The diameter of a base that is square to the trace through its centre. The planes are measured
 * along that of the leading object. */
Line apices_diameter(const Solution *solution, int side);
