/* What the views and their ground lines are called in running text. */
#pragma once

#include "drawing/layout.h"

/* As “in the plan”. */
const char *words_where(const Layout *layout, int view);

/* The line between a view and the one that it was folded from, as “x₁”. */
Phrase words_ground(int view);
