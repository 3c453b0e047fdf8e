/* Where no classical way applies: the section of a face by a plane through the line that is tried
 * is plotted point by point, and the point is read off it. */
#pragma once

#include "lesson/drafting/model.h"
#include "lesson/drafting/search.h"

/* `way` is WAY_PLOT, or WAY_TOUCH if the line need only come near the section. */
void plotting_try(Search *search, Way way, const Facet *facet);
