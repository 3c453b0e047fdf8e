/* A drawing as a hand would have it part of the way through. */
#pragma once

#include "drawing/drawing.h"

/* Appends to `shown` the items in order, up to `share` of all their length. Labels wait for the
 * end. */
void drawing_reveal(const Drawing *drawing, double share, Drawing *shown);
