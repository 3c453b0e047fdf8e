/* A ruling that all but lies in a flat face, in closed form. */
#pragma once

#include "intersect/axes.h"
#include "intersect/strip-arcs.h"

/* If one piece sweeps a disc or a flat ring, and the other a cone or a cylinder with a ruling that
 * all but lies in it, adds what they have in common and returns true. That is the ruling or a very
 * thin conic, which the cells of the pieces' `field` would each judge differently. */
bool graze_intersect(const AxisPair *axes, const Piece pieces[2], const Field *field,
                     ArcCollector *collector);
