/* The steps that join the points of a polyhedron and a curved body, one face at a time. */
#pragma once

#include "lesson/telling/teller.h"

/* False, with no step added, for another pair or if that would take too many steps. */
bool face_by_face_tell(Teller *teller);
