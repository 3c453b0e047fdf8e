/* A short, gently curved part of a meridian with a box round it. A meridian keeps a list of these,
 * so that questions about one point or one ray look at few of them. */
#pragma once

#include "geometry/piece.h"

typedef struct {
    Piece piece;
    Box2 box;
    Vec2 ends[2];
    bool has_corner; /* or any place where it may bend without limit */
} Stretch;

/* Appends the piece's stretches (Stretch). `size` is that of the whole meridian. */
void stretches_append(const Piece *piece, double size, GArray *stretches);

/* The parameter of the stretch's point nearest to `point`. */
double stretch_nearest(const Stretch *stretch, Vec2 point);
