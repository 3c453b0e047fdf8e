/* Makes one vertex of a critical point that neighbouring cells or pieces each compute for
 * themselves. The reach is little more than their rounding error. */
#pragma once

#include "intersect/graph.h"

typedef struct {
    Graph *graph;
    double reach;
    GArray *estimates; /* every point given so far */
    GHashTable *bins;  /* the last estimate in each bin, plus one */
} Welder;

/* The graph must be empty, and get all its vertices through the welder. */
Welder welder_new(Graph *graph, double reach);
void welder_clear(Welder *welder);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Welder, welder_clear)

/* Adds `kinds` to the vertex at the point, which it makes if there is none. */
VertexId welder_vertex(Welder *welder, Vec3 point, SpecialKinds kinds);
