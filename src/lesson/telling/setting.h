/* The first steps of a lesson on the board: the task, and any further views. */
#pragma once

#include "lesson/telling/teller.h"

/* Adds the step that states the task and draws what is given. The caller adds how the objects lie.
 */
void setting_state_task(Teller *teller, const char *id);

/* A step for each further view, and one for any view in which the curve is known already. */
void setting_add_views(Teller *teller);

/* Names a corner of a polyhedron for this step. */
void setting_name_corner(const Teller *teller, int side, Vec3 corner, ViewSet views);

/* The same for every corner of both objects; if they are many, only for those of the bases. */
void setting_name_corners(const Teller *teller);
/* And for those by which a face is called. */
void setting_name_face(const Teller *teller, int side, const Facet *facet);
