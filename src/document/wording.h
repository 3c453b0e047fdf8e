/* What a teacher has changed of a step's words. It is kept by the step's id, so that it outlasts
 * edits of the geometry. */
#pragma once

#include "document/element.h"

/* Each text is empty where nothing is changed. */
typedef struct {
    const char *title, *text, *note;
    bool is_skipped;
} Wording;

/* `lesson` is the <lesson>, and owns the texts. */
Wording wording_of(const Element *lesson, const char *step);
void document_set_wording(Element *document, const char *step, const Wording *wording);
