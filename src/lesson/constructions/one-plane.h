/* The first auxiliary plane, worked slowly. */
#pragma once

#include "lesson/telling/teller.h"

/* With the range of the planes before it. */
void one_plane_tell(Teller *teller);

/* For a plane whose step the caller has added: its section of each object, their crossings, and the
 * other pictures of those. */
void one_plane_tell_sections(Teller *teller, const GPtrArray *finds);
