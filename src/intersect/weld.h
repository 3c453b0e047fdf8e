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

/* What tells a point from another that is within the reach. */
typedef struct {
    /* The piece of each meridian that it lies inside, counted from one. It is zero on a joint, and
     * where there are no pieces to tell apart. */
    guint piece[2];
    /* The gradient of the field, or zero. It is opposite on the two sides of a sliver, which
     * stay apart however thin that is. */
    Vec2 uphill;
} Provenance;

/* The graph must be empty, and get all its vertices through the welder. */
Welder welder_new(Graph *graph, double reach);
void welder_clear(Welder *welder);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Welder, welder_clear)

/* Adds `kinds` to the vertex at the point, which it makes if there is none. */
VertexId welder_vertex(Welder *welder, Vec3 point, SpecialKinds kinds);

/* The same, but points inside different pieces, or across a sliver, are never one: two branches
 * that touch at a joint stay within the reach of each other for a long way. */
VertexId welder_vertex_from(Welder *welder, Vec3 point, SpecialKinds kinds, Provenance provenance);
