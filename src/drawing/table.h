/* A ruled table of text. */
#pragma once

#include "drawing/drawing.h"

/* `cells` (char *) go row by row, the first row being the headings. The table hangs from the
 * origin, and grows to the right and downward. */
Drawing *table_new(const GPtrArray *cells, guint columns);

/* How many rows, the headings among them, fit a height. */
guint table_rows_in(double height);
