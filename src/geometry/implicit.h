/* The equations f(x, y, z) = 0 of the objects that have them. */
#pragma once

#include "geometry/object.h"

/* The whole quadric of an oblique cylinder or cone that has no caps. */
Formula *oblique_equation_of(const Object *oblique);

/* Formula: one for each piece of a meridian, and else one. Each takes in the whole plane, quadric
 * or torus of which the object has a part. NULL for a patch, a line or any other meridian. */
GPtrArray *implicit_equations_of(const Object *object);
