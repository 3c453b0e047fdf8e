/* What a document says of its sheet: the edits that moving things on it make. */
#pragma once

#include "document/element.h"
#include "geometry/vector.h"

/* The <place> or <dimension> with this id, or NULL. */
const Element *sheet_find(const Element *sheet, ElementKind kind, const char *id);

/* The same in the document's sheet, made if need be. */
Element *document_ensure_in_sheet(Element *document, ElementKind kind, const char *id);

/* Adds to a numeric field, which then holds a plain number. */
void document_nudge(const Element *document, Element *element, const char *field, double by);
