/* How moves look on the paper. */
#pragma once

#include "board/board.h"
#include "drawing/drawing.h"

/* Draws `moves` (MoveId) in order. A line is drawn as far as the moves of `planned` need it, and a
 * lasting line is produced where they need more of it. */
void board_draw(const Board *board, const GArray *moves, const GArray *planned, Drawing *drawing);

/* One figure, as far as it has been drawn. */
void board_draw_figure(const Board *board, MoveId id, Ink ink, Drawing *drawing);

Ink board_ink(const Board *board, MoveId id);

/* The stretch of a line that the moves of `planned` need. */
Interval board_needed(const Board *board, MoveId line, const GArray *planned);
