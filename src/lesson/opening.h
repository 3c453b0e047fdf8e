/* The opening of a class: the objects between the two picture planes, which then fold into the
 * drawing. */
#pragma once

#include "lesson/builder.h"

void opening_teach(Builder *builder);
/* Where MOTION_UNFOLD has a point of the drawing. */
Vec2 opening_unfold(const Motion *motion, double progress, Vec2 point);
