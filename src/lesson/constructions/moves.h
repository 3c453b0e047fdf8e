/* The reflection of a meridian as Obradović computes it: translate, rotate, reflect, rotate back
 * and translate back, each a step with its matrix for row vectors [x z 1]. */
#pragma once

#include "lesson/builder.h"

/* `meridian` is the given one, in the plane of the axes (Vec3). */
void moves_teach(Builder *builder, int side, const GArray *meridian);
