/* Names the curve in which a plane cuts a cone or a cylinder. */
#pragma once

#include "lesson/builder.h"

/* A sentence, or NULL if the surface is neither. */
char *conic_describe(const Builder *builder, const Object *surface, Line plane);
