/* Planes that cut two cones or cylinders in rulings: they pass through each apex, and run along
 * each cylinder. Each is known by its traces on the planes of the bases. Its measure is how far
 * from the centre of the leading base its trace passes, along a fixed diameter. */
#pragma once

#include "lesson/drafting/family.h"

extern const Family FAMILY_APICES;

/* The face of a cone or a cylinder; NULL if the object has another curved face, or none. */
const Facet *apices_facet(const Model *model);

/* The traces on one base, in its true view: all pass through a point, or all run one way. */
typedef struct {
    MoveId vertex, direction;
    Straight line; /* through the apices, which gives that */
} Sheaf;

Sheaf apices_sheaf(const Solution *solution, int side);

/* The points on the planes that touch a base. They need no family. */
void apices_find_limits(Solution *solution);
