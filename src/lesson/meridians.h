/* The opening of every lesson whose axes lie in one plane: the meridians and their reflections. */
#pragma once

#include "lesson/builder.h"

/* Draws the axes and the given meridians into the current step. */
void meridians_draw_given(Builder *builder);

/* The step that reflects them, after the five moves of each if the user has unfolded those. */
void meridians_teach_reflection(Builder *builder);

/* Draws what those two stages leave, into the first step of a close-up. */
void meridians_redraw(Builder *builder);

/* The meridian of a surface in the plane of the axes (Vec3). */
GArray *meridians_polyline(const Lesson *lesson, int side, bool reflected);
