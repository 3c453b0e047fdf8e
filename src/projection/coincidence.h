/* Where lines coincide on the paper, only the first is drawn: seen before hidden. Two dashed lines
 * on top of each other would fill each other's gaps. */
#pragma once

#include "projection/view-line.h"

/* Returns what is left of `lines` (ViewLine). A seen curve yields only to another curve. */
GArray *coincidence_drop(const Part *part, const View *view, const GArray *lines);
