/* A row of equal features, seen along the row, has many lines with one picture. Only the nearest of
 * them matters, and without the rest the work does not grow as the square of their number. */
#pragma once

#include "projection/view-line.h"

/* Returns `lines` (ViewLine) without those that lie straight behind another of their kind. */
GArray *copies_drop(const GArray *lines, const View *view, double margin);
