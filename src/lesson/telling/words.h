/* Words that many steps share. */
#pragma once

#include "lesson/telling/teller.h"

/* As “in the plan”. */
const char *words_where(const Layout *layout, int view);

/* Adds one sentence on what is remarkable among these finds, if anything is: a double point, or
 * else the highest and the lowest. It names them in the picture. */
void words_say_remarks(const Teller *teller, const GPtrArray *finds);

/* Whether any of them owes something to a curve that was drawn by eye. */
bool finds_are_read(const Teller *teller, const GPtrArray *finds);
