/* Turns a solution on the board into the steps of a lesson. */
#pragma once

#include "lesson/builder.h"
#include "lesson/drafting/solution.h"

/* Into the current step: the givens. Then a step for any new view, and for each batch of points. */
void telling_find_points(Builder *builder, const Solution *solution);

/* Marks and lists a point in the current step, in the views in which it has been made. */
void telling_mark(Builder *builder, const Solution *solution, const Find *find);

/* The steps that join the points, decide what is seen, and name the answer. */
void telling_finish(Builder *builder, Solution *solution);
