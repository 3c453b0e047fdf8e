/* Directions, which a file gives as a vector or by two angles. */
#pragma once

#include "document/evaluator.h"
#include "geometry/frame.h"

/* The unit vector at an angle. Quarter turns come out exact. */
Vec2 polar_degrees(double degrees);

/* The point and the direction of an axis or a line, or the normal of a plane. */
Line evaluate_line(Evaluator *evaluator, const Element *element);
/* The direction that `angle` and `turn` give. */
Vec3 evaluate_bearing(Evaluator *evaluator, const Element *element);
/* The first letter of the fields that give that direction as a vector. */
char element_direction_prefix(const Element *element);
