/* Joins the points: the curve as the hand draws it, with the ruler, the compass or the French
 * curve. */
#pragma once

#include "lesson/drafting/arcs.h"

/* The arcs that follow each other on the same two faces. */
typedef struct {
    guint first, end; /* places among the arcs */
    MoveId in[2];     /* in the front view and the plan; NO_MOVE where that is a point */
} CurveStroke;

/* An array of CurveStroke. */
GArray *strokes_of(const Solution *solution, const GArray *arcs);

/* Adds to the finds the points at which the strokes touch the outlines that are still unread. */
void strokes_read_outlines(Solution *solution, const GArray *arcs, const GArray *strokes);
