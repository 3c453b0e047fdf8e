/* What the lessons of the further topics share. */
#pragma once

#include "lesson/construction.h"
#include "lesson/stages.h"
#include "survey/trial.h"

/* A construction's `prepare` for the whole front view and plan. */
Vec3 topic_prepare(Lesson *lesson, Ball objects, Extent *focus);

/* Each of these draws in both working views. */
void topic_polyline(Sketch sketch, Ink ink, const GArray *points);
void topic_line(Sketch sketch, Ink ink, Vec3 from, Vec3 to);
void topic_marks(Sketch sketch, Owner owner, MarkShape shape, const GArray *points);
/* Marks points as `letter`₁, `letter`₂, …, and lists them. */
void topic_find_points(Builder *builder, const char *letter, const GArray *points);

/* The first step of a method's lesson. If the method does not apply, the step says why, and this
 * returns false. */
bool method_teach_given(Builder *builder, Method method, const char *idea);
/* Draws a trial's curve into the current step, with what it has missed, and says how it did. */
void method_show_trial(Builder *builder, const Trial *trial);
/* Runs the method, and adds the step that shows its curve. */
void method_teach_answer(Builder *builder, Method method, const char *how);
/* With two significant digits. */
Phrase method_error_phrase(double error);
