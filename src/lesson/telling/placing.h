/* What fixes a line or a slanting plane beside a body, in the step that states the task: a point G,
 * and the angles that lines through it make with the ground line. */
#pragma once

#include "lesson/builder.h"

/* Whether the second object is fixed that way. */
bool placing_applies(const Lesson *lesson);

/* Draws and names the point and the lines, and appends their sizes (Size). */
void placing_draw(Builder *builder, GArray *sizes);
