/* All the lines that a view shows of a part, cut where they pass out of sight, and with none drawn
 * twice. */
#pragma once

#include "projection/changes.h"

/* An array of ViewLine, which must not outlive the part. `changes` (SightChange) may be NULL. */
GArray *view_lines_of(const Part *part, const View *view, LineChoice choice, GArray *changes);

/* The arguments of view_lines_of(), and its answer. */
typedef struct {
    const Part *part;
    const View *view;
    LineChoice choice;
    GArray *changes;
    GArray *lines;
} LinesWanted;

/* Works out several views at once, a thread each. */
void view_lines_fill(LinesWanted *wanted, guint count);
