/* Puts the givens of a view on the paper. */
#pragma once

#include "lesson/telling/teller.h"

/* Every move (MoveId) that the solution's points and strokes are made from. */
GArray *giving_moves_in_use(const Teller *teller);

bool move_is_given_in(const Move *move, int view);

/* Makes those of `used` that are givens of this view, in the current step. */
void giving_make(Teller *teller, const GArray *used, int view);

/* Draws the outlines, the edges and the axis of one of the two objects. */
void giving_draw_object(const Teller *teller, int view, int side);
