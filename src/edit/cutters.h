/* Keeps `cuts` valid while objects change. The cutter of <bodies shown="cut">, which older files
 * have, reads as cuts="*", and is rewritten as that when an edit needs it. */
#pragma once

#include "document/element.h"
#include "edit/choices.h"

/* Empty if the object cuts nothing. */
const char *cutters_get(const Element *document, const Element *object);
/* An object that starts to cut is no longer cut by others. */
void cutters_set(Element *document, Element *object, const char *cuts);
/* Nothing, all bodies, each body alone, and each body beside those that it cuts already. */
Choices cutters_offer(const Element *document, const Element *object);

/* Before an object goes. A cutter that is left with nothing to cut becomes an ordinary object. */
void cutters_forget(Element *document, const Element *object);
/* After `copy` has been added: it cuts what the original cuts, and is cut by the same. */
void cutters_follow_copy(Element *document, const Element *original, Element *copy);

/* Names the cutter of <bodies shown="cut">, which otherwise is whichever body comes last. */
void cutters_name_shown(Element *document);
/* Replaces <bodies shown="cut"> by cuts="*" on its cutter. */
void cutters_rewrite_shown(Element *document);
