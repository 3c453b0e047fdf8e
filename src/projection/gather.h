/* The lines that a view has of a part, before it is known which are seen. */
#pragma once

#include "projection/view-line.h"

/* An array of ViewLine: every edge and outline that exists, since any of them may hide others, and
 * of the other kinds those that are chosen. */
GArray *gather_lines(const Part *part, const View *view, LineChoice choice);
