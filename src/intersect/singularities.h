/* Singular points at which the field is convex in neither direction, as where a branch crosses a
 * curve of contact. No bound resolves the cells round one, however small they get. */
#pragma once

#include "geometry/surface.h"
#include "intersect/field.h"

/* Appends to `balls` (Ball) the surroundings of each singular point among the `unresolved` cells
 * (Cell), and empties that list. The objects are `size` across. */
void singularities_find(const Field *field, GArray *unresolved, double size, double chord_tolerance,
                        GArray *balls);
