/* The line between the lit and the unlit side of a surface, which is its outline as the light sees
 * it. No shadows are cast. Each function returns an array of Outline. */
#pragma once

#include "geometry/scene.h"
#include "projection/outline.h"

/* Empty for a plane, a line or an equation. */
GArray *shade_lines_of(const Object *object, const Light *light, double chord_tolerance);
/* The unlit parts of closely spaced parallels. */
GArray *shade_hatching_of(const Surface *surface, const Light *light, double chord_tolerance);
