/* A short, gently curved part of a meridian with a box round it. A meridian keeps a list of these,
 * so that questions about one point or one ray look at few of them. */
#pragma once

#include "geometry/piece.h"
#include "geometry/roots.h"

typedef struct {
    Piece piece;
    Box2 box;
    PieceJet ends[2];
    bool has_corner; /* or any place where it may bend without limit */
} Stretch;

/* Appends the piece's stretches (Stretch). `size` is that of the whole meridian. */
void stretches_append(const Piece *piece, double size, GArray *stretches);

/* The parameter of the stretch's point nearest to `point`. */
double stretch_nearest(const Stretch *stretch, Vec2 point);

/* Where a function along the stretch turns, given its jets at the ends; NAN if it does not. A
 * stretch is taken to be too short for two turns, which is good enough for drawing. */
double stretch_turn(const Stretch *stretch, const ScalarFunction *function, const Jet ends[2]);
