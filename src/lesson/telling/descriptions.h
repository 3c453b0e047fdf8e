/* The two objects in words, for the step that states the task. */
#pragma once

#include "lesson/builder.h"

/* An object's name with its chief sizes, as “Cone (⌀90 × 80)”. Free it. */
char *description_of(const Builder *builder, int side);
