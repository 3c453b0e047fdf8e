/* Finds where a straight line meets a circle by folding the circle's plane into a view. */
#pragma once

#include "lesson/drafting/model.h"
#include "lesson/drafting/search.h"

/* The plane through the line that the lathe's view shows edge on cuts a sphere in the circle. */
void folding_try_sphere(Search *search, const Lathe *lathe);

/* The circle is the end of a cylinder, and the line is projected onto it along the axis. */
void folding_try_cylinder(Search *search, const Facet *facet, const Lathe *lathe);
