/* The segments of a compound surface: the fields that each choice needs. */
#pragma once

#include "document/path.h"

/* Adds a segment in the first free place on the base. False if there is none. */
bool joins_add(Element *document, guint place);

/* After a choice in a <join>, gives a likely value to each field that
 * the choice needs and the element lacks. */
void joins_complete(Element *document, Path changed);
