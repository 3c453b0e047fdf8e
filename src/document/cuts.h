/* Which objects are taken out of which bodies: their `cuts`, and the `cutter` of <bodies>. */
#pragma once

#include "document/evaluator.h"
#include "geometry/scene.h"

/* Marks the scene's cutters and sets its showing. The scene has all its objects. */
void evaluate_cuts(Evaluator *evaluator, const Element *document, Scene *scene);

/* The ids in an object's `cuts`, or “*” alone. An id that has a space in it can only stand alone.
 */
GStrv cuts_dup_ids(const Element *document, const Element *cutter);
