/* What the user has picked on the paper, and what that was made from. */
#pragma once

#include "lesson/lesson.h"

/* Adds rings round `points` (Vec3) in every view that the step shows, and for a few points of
 * earlier steps the moves that they were made from. */
void highlight_points(const Lesson *lesson, guint step, const GArray *points, Drawing *picture);

/* How far on the paper `spot` is from the nearest picture of the point. */
double highlight_distance(const Lesson *lesson, guint step, Vec3 point, Vec2 spot);

/* The move of the step's board whose figure is nearest to `spot`, if any is within `reach`; else
 * NO_MOVE. A helper point is preferred to the lines through it. */
MoveId highlight_pick(const Lesson *lesson, guint step, Vec2 spot, double reach);

/* Draws such a figure heavy, lights up those that it was made from, and redraws the moves before.
 */
void highlight_figure(const Lesson *lesson, guint step, MoveId figure, Drawing *picture);
