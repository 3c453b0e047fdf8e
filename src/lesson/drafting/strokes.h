/* Joins the points: the curve as the hand draws it, with the ruler, the compass or the French
 * curve. */
#pragma once

#include "lesson/drafting/arcs.h"

/* The arcs of a branch that follow each other on the same two faces. */
typedef struct {
    guint first, end; /* places among the arcs */
    const Facet *facets[2];
    MoveId in[MAX_VIEWS]; /* in the principal and the working views; NO_MOVE where it is a point */
} CurveStroke;

/* Lets each closed branch begin at a corner, or else at a key point. */
void strokes_choose_starts(const Solution *solution, GArray *arcs);

/* An array of CurveStroke. */
GArray *strokes_of(const Solution *solution, const GArray *arcs);

static inline const CurveStroke *stroke_at(const GArray *strokes, guint index)
{
    return &g_array_index(strokes, CurveStroke, index);
}
