/* Where the objects touch, they are within the tolerance of each other for a little way, and
 * neighbouring cells place one point differently. This clears away what that leaves in a graph. */
#pragma once

#include "geometry/frame.h"
#include "intersect/graph.h"

/* Points of contact within `reach` of each other become one, and so do the spurs, short contacts
 * and loose ends round them. An isolated point on a curve of contact becomes part of it. */
void contacts_consolidate(Graph *graph, double reach, double chord_tolerance);

/* Likewise, the faces on either side of an edge place one point of contact differently. This clears
 * away the isolated points and the stubs that this leaves within `reach` of another vertex. */
void contacts_reconcile(Graph *graph, double reach);

/* Whether both objects reach on from the line's origin in its direction. */
typedef bool (*BothGoOn)(gconstpointer data, Line beyond);

/* A true curve of contact ends only where a face does. One that fades out within `reach` of a
 * branch is an edge that touches there with nearly the same curvature, and is dropped. */
void contacts_drop_fading_stubs(Graph *graph, double reach, BothGoOn both_go_on,
                                gconstpointer data);
