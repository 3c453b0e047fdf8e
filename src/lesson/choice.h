/* Which pair a lesson teaches, and by which construction. */
#pragma once

#include "lesson/lesson.h"

/* Solves every pair, and fills in the lesson's pair, constructions, plan and intersection. */
void choice_make(Lesson *lesson, const LessonSettings *settings, const SolveOptions *options);
