/* The sentence that says how a line of one object gives its points, and the names that it uses. */
#pragma once

#include "lesson/telling/teller.h"

/* What a line is called that has no corners to be named by. */
#define LINE_NAME "e"

/* Constructs finds that share a way in the current step, which has called their lines `line`. */
void ways_tell(Teller *teller, const GPtrArray *finds, const char *line);

/* Adds a step if the finds, which must be planned, lie on an outline whose other picture takes a
 * construction. It names that line for the whole stage. */
void ways_tell_outline(Teller *teller, const GPtrArray *finds);

/* Names the pictures of their lines as LINE_NAME. */
void ways_name_lines(const Teller *teller, const GPtrArray *finds);
