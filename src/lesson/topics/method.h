/* What the lessons on the computer's methods share: their first and last steps. */
#pragma once

#include "lesson/topics/topic.h"
#include "survey/trial.h"

/* The first step of a method's lesson. If the method does not apply, the step says why, and this
 * returns false. */
bool method_teach_given(Builder *builder, Method method, const char *idea);
/* Draws a trial's curve into the current step, with what it has missed, and says how it did. */
void method_show_trial(Builder *builder, const Trial *trial);
/* Runs the method, and adds the step that shows its curve. */
void method_teach_answer(Builder *builder, Method method, const char *how);
/* With two significant digits. */
Phrase method_error_phrase(double error);
