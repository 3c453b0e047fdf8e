/* Which pair a lesson teaches, and by which construction. */
#pragma once

#include "lesson/lesson.h"

/* The further topics, in teaching order; NULL past the last. */
const Construction *choice_topic(guint index);
/* Whether a construction or a topic has that name. */
bool choice_is_named(const char *name);

/* From its solved pairs, fills in the lesson's pair, constructions, plan and intersection. */
void choice_make(Lesson *lesson, const LessonSettings *settings, const SolveOptions *options);

/* Takes the second choice for the usual one, if that cuts both objects in simple lines. False as
 * below. */
bool choice_put_second(Lesson *lesson, const LessonSettings *settings, const SolveOptions *options);

/* Drops the usual construction from the choices, and takes the next. False, with nothing changed,
 * if there is none, or if the user has asked for this one. */
bool choice_pass_on(Lesson *lesson, const LessonSettings *settings, const SolveOptions *options);
