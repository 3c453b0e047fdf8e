/* Evaluates the elements of the further topics: patches, compound surfaces and the light. */
#pragma once

#include "document/evaluator.h"
#include "geometry/scene.h"

void evaluate_patch(Evaluator *evaluator, const Element *element, Object *object);
void evaluate_compound(Evaluator *evaluator, const Element *element, Object *object);
Light evaluate_light(Evaluator *evaluator, const Element *element);
