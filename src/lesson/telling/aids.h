/* The steps that find a plane through a line slowly, from points that are chosen on it. */
#pragma once

#include "lesson/telling/teller.h"

/* Whether the find is made that way. */
bool find_has_aids(const Find *find);

/* The caller has begun a step with one sentence. This adds the points that are chosen on the line,
 * which is called `line`, and then a step for the trace of the plane, named `plane`. */
void aids_tell_trace(Teller *teller, const Find *find, const char *line, const char *plane);

/* Adds the step that folds the line into the paper, where it is named “l”. */
void aids_tell_folding(Teller *teller, const Find *find);
