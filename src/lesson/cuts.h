/* How a further topic chooses its auxiliaries. */
#pragma once

#include "lesson/lesson.h"

/* Sets the lesson's sweep to the measures that the curve takes, if they differ. */
void cuts_set_sweep(Lesson *lesson, double least_width);

/* The auxiliary that best shows the method: several points, well apart, at a round measure. */
double cuts_choose_example(const Lesson *lesson);
