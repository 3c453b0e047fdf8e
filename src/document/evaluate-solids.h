/* Evaluates what makes a <surface> more than a surface of revolution: a polygon, a lean or a wall.
 * The object has its frame already. */
#pragma once

#include "document/evaluator.h"
#include "geometry/object.h"

/* `shape` is a <prism> or a <pyramid>. */
void evaluate_polyhedron(Evaluator *evaluator, const Element *shape, Caps caps, Object *object);
/* Leans the body, if its shape has `du` or `dv`. */
void evaluate_shear(Evaluator *evaluator, const Element *shape, Object *object);
void evaluate_wall(Evaluator *evaluator, const Element *surface, Object *object);
