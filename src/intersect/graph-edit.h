/* Changes to a graph after its arcs are found. */
#pragma once

#include "geometry/surface.h"
#include "intersect/graph.h"

/* Point `index` of an arc, counting both its vertices. */
Vec3 graph_arc_point(const Graph *graph, const Arc *arc, guint index);

/* Cuts an arc at a vertex on its chord from point `chord` to the next. The far part is added as
 * the last arc. */
void graph_split_arc(Graph *graph, guint arc, guint chord, VertexId vertex);

/* Makes the vertex an end of the arc along a joint that passes it within `reach`, if one does. */
void graph_attach(Graph *graph, VertexId vertex, double reach);

/* Makes one vertex, at the centre, of all that lies in the ball. */
void graph_contract(Graph *graph, Ball ball);

/* The same, after cutting each arc that passes the centre within `reach` between two vertices. */
void graph_join_at(Graph *graph, Ball ball, double reach);

/* Makes `centre` stand for all the vertices that `is_member` marks, itself among them. They lie in
 * a row in the ball. An arc that leaves the ball is shortened or drawn on, to end at the centre. */
void graph_gather(Graph *graph, const bool *is_member, VertexId centre, Ball ball);

/* How many arcs end at each vertex. */
guint *graph_count_degrees(const Graph *graph);

/* Whether one of the arc's chords comes within `margin` of the point. */
bool graph_arc_passes(const Graph *graph, const Arc *arc, Vec3 point, double margin);

static inline bool arc_joins(const Arc *arc, const VertexId ends[2])
{
    return (arc->end[0] == ends[0] && arc->end[1] == ends[1]) ||
           (arc->end[0] == ends[1] && arc->end[1] == ends[0]);
}
