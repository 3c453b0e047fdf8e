/* What is remarkable about some points of the curve. */
#pragma once

#include "lesson/telling/teller.h"

/* Adds one sentence on what is remarkable among these finds, if anything is: a double point, or
 * else the highest and the lowest. It names them in the picture. */
void remarks_say(const Teller *teller, const GPtrArray *finds);

/* Whether any of them owes something to a curve that was drawn by eye. */
bool finds_are_read(const Teller *teller, const GPtrArray *finds);
