/* The lines along which a part may have edges: the borders of its faces, and the curves in which
 * faces of different objects meet. */
#pragma once

#include "part/part.h"

#include <gio/gio.h>

typedef struct {
    GArray *edges;   /* Edge, as they would be if every face existed throughout */
    GArray *touches; /* Touch; some of them may lie on curves of other faces */
    char *warning;   /* that a curve is incomplete, or NULL */
} Candidates;

/* `solved` is as in part_find_edges(). */
Candidates candidates_of(const Part *part, const GPtrArray *solved, GCancellable *cancellable);
/* Only those that each object has on its own. */
Candidates candidates_of_borders(const Part *part);
void candidates_clear(Candidates *candidates);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Candidates, candidates_clear)
