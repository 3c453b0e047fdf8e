/* The auxiliary that the slider shows, worked on a copy of the lesson's board. */
#pragma once

#include "lesson/drafting/solve.h"

/* Draws its moves, and appends its points (Vec3). */
void live_draw(const Drafting *drafting, double measure, Drawing *drawing, GArray *points);
