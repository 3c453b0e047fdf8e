/* Solves a task on the board: the key points, then the ordinary ones, then the joining. */
#pragma once

#include "lesson/drafting/strokes.h"

typedef struct {
    Solution *solution;
    GArray *arcs;    /* CurveArc, as they are joined, before any point is read off them */
    GArray *strokes; /* CurveStroke */
} Drafting;

/* NULL if some key point cannot be constructed. */
Drafting *drafting_solve(const Task *task);
void drafting_free(Drafting *drafting);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Drafting, drafting_free)
