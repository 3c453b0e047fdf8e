/* Where a straight line meets a surface of revolution. */
#pragma once

#include "geometry/surface.h"

typedef struct {
    double distance; /* along the line */
    bool touches;    /* the line is tangent there, or meets the very end of a piece */
} Piercing;

/* Appends to `piercings` (Piercing) those on the band that `piece` sweeps about the z of `frame`.
 * Returns whether the line lies in the band, in which case it gives the ends of that stretch. */
bool pierce_piece(const Frame3 *frame, const Piece *piece, Line line, double tolerance,
                  GArray *piercings);
