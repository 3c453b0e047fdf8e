/* Which objects are taken out of which bodies: their `cuts`, and the `cutter` of <bodies>. */
#pragma once

#include "document/evaluator.h"
#include "geometry/scene.h"

#define CUTS_SEPARATORS " \t\r\n"

/* Marks the scene's cutters and sets its showing. The scene has all its objects. */
void evaluate_cuts(Evaluator *evaluator, const Element *document, Scene *scene);

bool element_may_cut(const Element *element);
/* The ids in an object's `cuts`, or “*” alone. An id with a space in it can only stand alone. */
GStrv cuts_dup_ids(const Element *document, const Element *cutter);
/* The object that <bodies shown="cut"> takes out of all the others: the one that it names, or else
 * the last surface that is not hidden. NULL if there is none. */
Element *cuts_find_shown_cutter(const Element *document);
