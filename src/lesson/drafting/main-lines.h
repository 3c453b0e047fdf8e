/* A plane that slants to every view is given by two of its lines: the level one and the frontal
 * one through the point where it meets the axis of a body. */
#pragma once

#include "lesson/drafting/curve.h"

typedef struct {
    Vec3 anchor;
    Vec3 ends[2]; /* for the front view and the plan: of the line that each shows in true length */
} MainLines;

/* False if the second object is no such plane, or meets the axis of the first far away. */
bool main_lines_of(const SolvedPair *pair, MainLines *lines);
