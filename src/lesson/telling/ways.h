/* The sentence that says how a line of one object gives its points, and the names that it uses. */
#pragma once

#include "lesson/telling/teller.h"

/* What a line is called that has no corners to be named by. */
#define LINE_NAME "e"

/* For finds that share a way and are constructed in the current step, which has called their lines
 * `line`. */
void ways_tell(Teller *teller, const GPtrArray *finds, const char *line);

/* Names the pictures of their lines as LINE_NAME. */
void ways_name_lines(const Teller *teller, const GPtrArray *finds);
