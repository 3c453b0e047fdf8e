/* The classical ways to find where a straight line or a circle passes through a face. */
#pragma once

#include "lesson/drafting/model.h"
#include "lesson/drafting/search.h"

/* Offers every way that applies, for one face of `model`. */
void piercing_try(Search *search, const Carrier *carrier, const Model *model, const Facet *facet);

/* Offers the point in which two lines of one plane meet, from each view that shows it. */
void piercing_try_crossing(Search *search, Way way, const Carrier *carrier, const Carrier *other);

/* Offers the point of the carrier that lies in a flat face and has this picture, by a line of the
 * face that is parallel to one of its sides. */
void piercing_try_face_lines(Search *search, Way way, const Carrier *carrier, const Model *model,
                             const Facet *facet, int view, MoveId picture);

/* The line in which a flat face meets the plane that `trace` shows edge on in a view. False if the
 * two are parallel. */
bool piercing_section(const Search *search, const Model *model, const Facet *facet, int view,
                      MoveId trace, Straight *section);
