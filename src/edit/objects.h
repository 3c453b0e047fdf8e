/* Adds, copies and removes a document's objects and parameters. Each is known by its place among
 * the document's children. */
#pragma once

#include "document/element.h"

void document_set_title(Element *document, const char *title);

/* Puts the object after the others, under an id that is free. Returns its place. */
guint objects_add(Element *document, Element *object);
guint objects_duplicate(Element *document, guint place);
void objects_set_hidden(Element *document, guint place, bool is_hidden);
/* Also forgets the object wherever a setting or a cutter names it. */
void objects_remove(Element *document, guint place);

guint parameters_add(Element *document);
/* Every formula follows. */
void parameters_rename(Element *document, guint place, const char *name);
/* Every formula gets its value instead. */
void parameters_remove(Element *document, guint place);
