/* The dimensions of the two objects, for the step that states the task. */
#pragma once

#include "lesson/builder.h"

/* Dimensions both objects in the front view and the plan, for the current step, which has drawn
 * them. */
void measures_draw(Builder *builder);
/* The same in a further view, for the sizes that those two do not show. */
void measures_draw_rest(Builder *builder, int view);
