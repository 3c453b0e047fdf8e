/* Where something flat meets something straight, in closed form. */
#pragma once

#include "intersect/axes.h"
#include "intersect/strip-arcs.h"

/* Planes are given by their normals. An endless line of the answer is cut to the diameter of
 * `region`, about its point nearest to the region's centre. */
void flats_intersect_planes(Line first, Line second, Ball region, Graph *graph);
void flats_pierce_plane(Line plane, Line line, Ball region, Graph *graph);

/* If one piece sweeps a disc or a flat ring, and the other a cone or a cylinder with a ruling that
 * all but lies in it, adds what they have in common and returns true. That is the ruling or a very
 * thin conic, which the cells of the pieces' `field` would each judge differently. */
bool flats_graze(const AxisPair *axes, const Piece pieces[2], const Field *field,
                 ArcCollector *collector);
