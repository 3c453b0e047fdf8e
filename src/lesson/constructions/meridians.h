/* The opening of every lesson whose axes lie in one plane: the meridians and their reflections. */
#pragma once

#include "lesson/builder.h"

/* Draws the axes and the given meridians into the current step. */
void meridians_draw_given(Builder *builder);

/* The step that reflects them, after the five moves of each if the user has unfolded those. */
void meridians_teach_reflection(Builder *builder);

/* Both of those, after a step that has said how the axes lie, with any new projection planes.
 * `plane` is as for stage_new_planes(). */
void meridians_teach(Builder *builder, const char *plane);

void meridians_teach_contour_points(Builder *builder);

/* Draws the meridians and their reflections, into the first step of a close-up. */
void meridians_redraw(Builder *builder);
