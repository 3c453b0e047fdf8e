/* The line between the lit and the unlit side of a surface, which is its outline as the light sees
 * it. No shadows are cast. Lines come as arrays of Curve. */
#pragma once

#include "geometry/outline.h"
#include "geometry/scene.h"

/* The light as a viewer of the object. */
Eye shade_eye(const Light *light, const Object *object);

/* The parts of sharp edges at which one face is lit and the other is not. */
GArray *shade_edges_of(const Surface *surface, const Light *light, double chord_tolerance);

/* Those and the outline, of a whole surface of revolution. */
GArray *shade_lines_of(const Object *object, const Light *light, double chord_tolerance);
/* The unlit parts of closely spaced parallels. */
GArray *shade_hatching_of(const Surface *surface, const Light *light, double chord_tolerance);
