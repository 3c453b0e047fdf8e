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

/* A ray that has been brought into a surface's frame. */
typedef struct {
    Vec3 start, run;
} LocalLine;

enum {
    MAX_STRETCH_PIERCINGS = 12
};

/* Whether the ray comes into the ring that a box of the meridian's plane sweeps, somewhere in the
 * range `along` it. */
bool pierce_may_enter(LocalLine line, Box2 box, Interval along);

/* The same as pierce_piece() for one stretch, quickly and without bounds. Returns how many it has
 * filled in. */
guint pierce_stretch(const Stretch *stretch, LocalLine line, double tolerance,
                     Piercing piercings[MAX_STRETCH_PIERCINGS]);
