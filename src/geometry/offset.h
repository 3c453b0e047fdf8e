/* The curve that runs beside a meridian at a fixed distance, before its loops are cut off. */
#pragma once

#include "geometry/meridian.h"

/* Pieces (Piece), in the meridian's order, that lie `left` to its left, or to its right if that is
 * negative. Segments and arcs stay exact; other pieces become cubics within TOLERANCE_GIVEN. Where
 * the meridian turns away at an edge, the gap is bridged. */
GArray *offset_pieces(const Meridian *meridian, double left);

/* Where the point of a piece at `t` comes to lie. */
Vec2 offset_point(const Piece *piece, double t, double left);
