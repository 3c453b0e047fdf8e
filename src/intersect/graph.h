/* What a method finds: critical points, and arcs from one to another. Arcs are joined by which
 * vertex they name, never by nearness. */
#pragma once

#include "intersect/intersection.h"

typedef guint VertexId;

typedef struct {
    Vec3 point;
    SpecialKinds kinds;
    int rank;         /* labels of one kind are numbered by rank, then from the bottom up */
    bool is_dropped;  /* no longer part of the answer */
    bool is_cut;      /* the curve was cut here, where it may leave a face */
    bool is_on_joint; /* of a meridian, or at a singular point: a curve of contact may end here */
} Vertex;

typedef struct {
    VertexId end[2];
    guint first, count; /* its inner points */
    bool touching;
    bool is_on_border; /* it runs along a joint of a meridian */
    double spacing;    /* of its inner points, if that is known to be even; or else zero */
} Arc;

typedef struct {
    GArray *vertices; /* Vertex */
    GArray *arcs;     /* Arc */
    GArray *points;   /* Vec3 */
    bool overlap, is_incomplete;
} Graph;

Graph *graph_new(void);
void graph_free(Graph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Graph, graph_free)

VertexId graph_add_vertex(Graph *graph, const Vertex *vertex);

/* Returns room for the arc's `count` inner points, which the caller fills at once. */
Vec3 *graph_add_arc(Graph *graph, VertexId from, VertexId to, guint count, bool touching);

double graph_arc_length(const Graph *graph, const Arc *arc);

/* Chains the arcs into branches that end only where one arc, or more than two, meet. */
void graph_finish(const Graph *graph, Intersection *intersection);

static inline Vertex *graph_vertex(const Graph *graph, VertexId id)
{
    return &g_array_index(graph->vertices, Vertex, id);
}
static inline const Arc *graph_arc(const Graph *graph, guint index)
{
    return &g_array_index(graph->arcs, Arc, index);
}
