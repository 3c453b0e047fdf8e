/* The centre lines of a view. Each ends just past what is left of its object in the part. */
#pragma once

#include "drawing/sketch.h"
#include "part/part.h"

/* `lines` (ViewLine) are those of the sketch's view. */
void centre_lines_draw(Sketch sketch, const Part *part, const GArray *lines);
