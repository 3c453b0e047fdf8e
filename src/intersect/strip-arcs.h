/* The arcs within a strip. Between two of its events lies a slab, in which every fibre has the same
 * number of zeros. */
#pragma once

#include "intersect/strip.h"
#include "intersect/weld.h"

/* A point inside a field at which the objects touch. */
typedef struct {
    VertexId vertex;
    double t[2];
} Touch;

/* Gathers the arcs of all the strips of one intersection in a graph. */
typedef struct {
    Welder welder;
    double chord_tolerance;
    GArray *events;  /* StripEvent: room for one strip's */
    GArray *samples; /* Sample: room for one arc's */
    GArray *t_joins; /* VertexId: on a border along which another field reports an arc */
    GArray *touches; /* Touch: those of the current field */
} ArcCollector;

/* Vertices within `reach` of each other are one. */
ArcCollector arc_collector_new(Graph *graph, double reach, double chord_tolerance);
void arc_collector_add_strip(ArcCollector *collector, const Strip *strip,
                             const FieldBounds *bounds);
/* The vertex at a zero of the field, which lies at `point`. If that may be on one side of a sliver,
 * it is not welded to the other side. */
VertexId arc_collector_vertex(ArcCollector *collector, const Field *field, const double t[2],
                              Vec3 point, bool may_be_sliver);
/* Joins the arcs that end on another, and frees all but the graph. */
void arc_collector_finish(ArcCollector *collector);
