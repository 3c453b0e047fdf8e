/* Splits lines into their seen and their hidden runs. A line can pass out of sight only where its
 * picture meets that of an edge or an outline in front of it, or turns back on itself. */
#pragma once

#include "projection/view-line.h"

/* Returns the runs (ViewLine) of those of `lines` that are chosen. A net has no hidden runs. Each
 * change on a curve of intersection is placed to `curve_precision`. */
GArray *visibility_split(const Part *part, const View *view, const GArray *lines, LineChoice choice,
                         double curve_precision);
