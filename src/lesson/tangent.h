/* The tangent at a point of the curve, from the two normals. */
#pragma once

#include "lesson/builder.h"

/* Adds the step, at the point of the curve nearest to the one that the user chose. */
void tangent_teach(Builder *builder, Vec3 chosen);
