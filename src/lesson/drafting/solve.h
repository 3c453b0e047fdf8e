/* Solves a pair on the board, by lines of each object that pierce the other: first the edges, then
 * the outlines, then rulings or parallels wherever the curve still needs points. */
#pragma once

#include "lesson/drafting/solution.h"
#include "lesson/lesson.h"

/* `layout` has the front view and the plan on their true ground line; a third view is added if it
 * helps. `count` ordinary auxiliaries are taken where the curve is not straight, and more if it
 * needs them. NULL if some key point cannot be constructed. */
Solution *drafting_solve(const Lesson *lesson, const Layout *layout, guint count);
