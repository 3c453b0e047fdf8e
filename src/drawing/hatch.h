/* Hatching, for the face of a section. */
#pragma once

#include "drawing/drawing.h"

/* Fills what an odd number of closed outlines go round with lines at 45°, `spacing` apart. `sides`
 * (Vec2) has the two ends of each straight piece of the outlines, in any order. */
void hatch_draw(Drawing *drawing, Ink ink, const GArray *sides, double spacing);
