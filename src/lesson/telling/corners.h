/* The letters at the corners of polyhedra. */
#pragma once

#include "lesson/telling/teller.h"

/* Names a corner of a polyhedron for this step. */
void corners_name_one(const Teller *teller, int side, Vec3 corner, ViewSet views);

/* The same for every corner of both objects; if they are many, only for those of the bases. */
void corners_name_all(const Teller *teller);
/* And for those by which a face is called. */
void corners_name_of_face(const Teller *teller, int side, const Facet *facet);
