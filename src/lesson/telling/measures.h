/* The sizes of the two objects, for the step that states the task. */
#pragma once

#include "lesson/builder.h"

/* An object's name with its chief sizes, as “Cone (⌀90 × 80)”. Free it. */
char *measures_describe(const Builder *builder, int side);

/* Dimensions both objects in the front view and the plan, for the current step, which has drawn
 * them. */
void measures_draw(Builder *builder);
/* The same in a further view, for the sizes that those two do not show. */
void measures_draw_rest(Builder *builder, int view);
