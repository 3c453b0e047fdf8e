/* The sentences that say how a point is constructed. */
#pragma once

#include "lesson/telling/teller.h"

/* As “in the plan”. */
const char *words_where(const Layout *layout, int view);

/* Adds to the current step how these finds, which share a way, come from the line that the step has
 * named. */
void words_say_way(const Teller *teller, const GPtrArray *finds);

/* Adds what is remarkable about them: a double point, the highest, the lowest. */
void words_say_remarks(const Teller *teller, const GPtrArray *finds);

/* Whether any of them owes something to a curve that was drawn by eye. */
bool finds_are_read(const Teller *teller, const GPtrArray *finds);
