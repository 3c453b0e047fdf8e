/* Where no classical way applies: the section of a face by a plane through the line is plotted
 * point by point, and the crossing is read off it. */
#pragma once

#include "lesson/drafting/model.h"
#include "lesson/drafting/search.h"

void plotting_try(Search *search, const Carrier *carrier, const Facet *facet);
