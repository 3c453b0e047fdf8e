/* What the lesson on patches asks of the solved curve. The lesson's first object is the patch. */
#pragma once

#include "lesson/lesson.h"

/* Appends the exact points (Vec3) in which the line u = `at` meets the other object. */
void patch_line_points(const Lesson *lesson, double at, GArray *points);
/* The exact points (Vec3) at which a line of constant u only touches it. */
GArray *patch_turning_points(const Lesson *lesson);
