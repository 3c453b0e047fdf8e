/* The lines of a flat face. */
#pragma once

#include "lesson/drafting/model.h"
#include "lesson/drafting/search.h"

/* The line in which the face meets the plane that `trace` shows edge on in a view, through the
 * points where that crosses two sides near the point that is sought. */
Carrier flat_section(const Search *search, const Facet *facet, int view, MoveId trace);

/* The same for every side of a polyhedron that the plane passes through (Carrier). */
GArray *flat_sections(const Search *search, const Model *model, int view, MoveId trace);

/* Offers the point of the line that is tried which lies in the face and has this picture, by a line
 * of the face that is parallel to one of its sides. */
void flat_try_lines(Search *search, Way way, const Facet *facet, int view, MoveId picture);
