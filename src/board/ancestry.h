/* What a figure is made from, and how much work that is. */
#pragma once

#include "board/board.h"

GArray *move_ids_new(void);

static inline MoveId move_id_at(const GArray *ids, guint index)
{
    return g_array_index(ids, MoveId, index);
}

/* Whether `ids` (MoveId) has it. */
bool move_ids_have(const GArray *ids, MoveId id);

/* The moves (MoveId) that lead to `ends` (MoveId), with those, in an order in which they can be
 * made. Any that has reached `state` is left out, and so is what leads only to it. */
GArray *board_ancestry(const Board *board, const GArray *ends, MoveState state);

/* The same for ends that are lasting, down to the other lasting moves. */
GArray *board_retrace(const Board *board, const GArray *ends);

/* Brings those moves to `state`, and returns them. */
GArray *board_advance(Board *board, const GArray *ends, MoveState state);

/* About how many moves are still to be chosen for `ends`. A glancing crossing counts for several,
 * and so does a point beyond `paper`. Infinite if one is NO_MOVE. */
double board_effort(Board *board, const MoveId *ends, guint count, Box2 paper);

/* Whether the move makes a point on that line or circle. */
bool move_is_made_on(const Move *move, MoveId figure);
