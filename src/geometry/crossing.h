/* Where two pieces in one plane cross or touch. */
#pragma once

#include "geometry/piece.h"

typedef struct {
    double t[2]; /* on each piece */
    Vec2 point;
} Crossing;

/* Appends to `crossings` (Crossing) every point at which the pieces come within `tolerance`.
 * Returns whether they run together for a stretch, in which case its ends are appended. */
bool crossings_find(const Piece *a, const Piece *b, double tolerance, GArray *crossings);
