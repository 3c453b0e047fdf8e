/* What a student most likely did to arrive at a wrong point, and how to do better. */
#pragma once

#include "lesson/lesson.h"

/* `missing` (Vec2) holds the right spots. All are on the paper, and so is `reach`. */
const char *slip_describe(const Lesson *lesson, guint step, const GArray *missing, Vec2 spot,
                          double reach);
/* How the step's points are found in a view. */
const char *slip_advise(const Lesson *lesson, guint step, int view);
