/* Where the objects touch, they are within the tolerance of each other for a little way, and
 * neighbouring cells place one point differently. This clears away what that leaves in a graph. */
#pragma once

#include "geometry/faces/shell.h"
#include "intersect/graph.h"

/* Points of contact within `reach` of each other become one, and so do the spurs, short contacts
 * and loose ends round them. An isolated point on a curve of contact becomes part of it. */
void contacts_consolidate(Graph *graph, double reach, double chord_tolerance);

/* Likewise, the faces on either side of an edge place one point of contact differently. This clears
 * away the isolated points, stubs and twin junctions that this leaves within `reach` of a vertex.
 */
void contacts_reconcile(Graph *graph, const Shell *const shells[2], double reach);

/* A true curve of contact ends only where a face does. One that fades out within `reach` is a point
 * at which an edge touches with nearly the same curvature, and is shrunk to that. So are isolated
 * points strewn along such an edge. */
void contacts_shrink_fading(Graph *graph, const Shell *const shells[2], double reach, double weld);

/* The sum of the distances from a point to the two objects. */
double contacts_gap(const Shell *const shells[2], Vec3 point);
