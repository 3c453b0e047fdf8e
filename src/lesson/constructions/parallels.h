/* One auxiliary sphere on the drawing: its parallels, their crossings and the depth of each. */
#pragma once

#include "intersect/section.h"
#include "lesson/builder.h"

/* All at once. Appends the points (Vec3) without marking them. */
void parallels_draw(const Lesson *lesson, const Section *section, Sketch sketch, GArray *points);

/* The parallels alone, in the true view. */
void parallels_draw_chords(const Lesson *lesson, const Section *section, Sketch sketch);

/* The same slowly, in steps, after the step that has drawn the auxiliary itself. */
void parallels_teach(Builder *builder, const Section *section);

/* Draws the parallels and their crossings into the current step, and then teaches the depths. */
void parallels_teach_points(Builder *builder, const Section *section);

/* The auxiliary that best shows the method: many points, well apart, at a round measure. */
double parallels_choose_example(const Lesson *lesson);
