/* The ways to give a gap of the curve a point. Each returns whether it did. */
#pragma once

#include "lesson/drafting/arcs.h"

/* By an auxiliary of the task's family. */
bool fill_by_family(Solution *solution, const CurveArc *gap);

/* By the ruling or the parallel that takes least work; `plots` has its section plotted. */
bool fill_by_generator(Solution *solution, const CurveArc *gap, bool plots);

/* Once a view shows the curve as straight lines, any parallel carries points of them over. All such
 * count as one auxiliary. */
bool fill_by_known_line(Solution *solution, const CurveArc *gap);
