/* What the pieces of the curve are, in the school's words. */
#pragma once

#include "lesson/drafting/solve.h"

typedef enum {
    PIECE_OF_LINE,
    PIECE_OF_CIRCLE,
    PIECE_OF_ELLIPSE,
    PIECE_OF_PARABOLA,
    PIECE_OF_HYPERBOLA,
    PIECE_OF_PLANE_CURVE,
    PIECE_OF_SPACE_CURVE,
    N_PIECE_SHAPES,
} PieceShape;

PieceShape piece_shape(const Drafting *drafting, const CurveStroke *stroke);
bool piece_is_straight(const Drafting *drafting, const CurveStroke *stroke);

/* The whole answer, as one or two sentences. NULL if there is no curve to name. */
char *pieces_describe(const Drafting *drafting);
