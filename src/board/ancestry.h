/* What a figure is made from, how much work that is, and how it looks on the paper. */
#pragma once

#include "board/board.h"
#include "drawing/drawing.h"

GArray *move_ids_new(void);

/* The moves (MoveId) that lead to `ends`, with those, in an order in which they can be made. Any
 * that has reached `state` is left out, and so is what leads only to it. */
GArray *board_ancestry(const Board *board, const MoveId *ends, guint count, MoveState state);

/* The same for ends that are lasting, down to the other lasting moves. */
GArray *board_retrace(const Board *board, const MoveId *ends, guint count);

/* Brings those moves to `state`, and returns them. */
GArray *board_advance(Board *board, const MoveId *ends, guint count, MoveState state);

/* About how many moves are still to be chosen for `ends`. A glancing crossing counts for several,
 * and so does a point beyond `paper`. Infinite if one is NO_MOVE. */
double board_effort(const Board *board, const MoveId *ends, guint count, Box2 paper);

/* Draws `moves` (MoveId) in order. A line is drawn as far as they need it, and a lasting line is
 * produced where they need more of it. */
void board_draw(const Board *board, const GArray *moves, Drawing *drawing);
