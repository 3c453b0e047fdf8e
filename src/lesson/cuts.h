/* What the constructions by auxiliary planes ask of the solved curve. */
#pragma once

#include "lesson/lesson.h"

/* Appends the exact points (Vec3) in which the curve passes through a plane. */
void cuts_with_plane(const Lesson *lesson, Line plane, GArray *points);

/* The exact point of the curve that is about nearest to `near`. False if there is no branch. */
bool cuts_nearest(const Lesson *lesson, Vec3 near, Vec3 *point);

/* The exact points (Vec3) at which the curve is highest, for `sign` 1, or lowest, for −1. A level
 * stretch gives none. */
GArray *cuts_extremes(const Lesson *lesson, double sign);

/* Sets the lesson's sweep to the measures that the curve takes, if they differ. */
void cuts_set_sweep(Lesson *lesson, double least_width);

/* The auxiliary that best shows the method: several points, well apart, at a round measure. */
double cuts_choose_example(const Lesson *lesson);
