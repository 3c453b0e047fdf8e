/* The classical ways to find where a straight line or a circle passes through a face. */
#pragma once

#include "lesson/drafting/model.h"
#include "lesson/drafting/search.h"

/* Offers every way that applies to the line that the search is trying. */
void piercing_try(Search *search, const Facet *facet);
