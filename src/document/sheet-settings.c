#include "document/sheet-settings.h"

#include "document/evaluator.h"
#include "document/settings.h"

static Element *find(const Element *sheet, ElementKind kind, const char *id)
{
    for (guint i = 0; i < element_count(sheet); i++)
        if (element_child(sheet, i)->kind == kind &&
            g_str_equal(element_get(element_child(sheet, i), "id"), id))
            return element_child(sheet, i);
    return NULL;
}

const Element *sheet_find(const Element *sheet, ElementKind kind, const char *id)
{
    return find(sheet, kind, id);
}

Element *document_ensure_in_sheet(Element *document, ElementKind kind, const char *id)
{
    Element *sheet = document_ensure(document, ELEMENT_SHEET);
    Element *element = find(sheet, kind, id);
    if (element == NULL) {
        element = element_append(sheet, kind);
        element_set(element, "id", id);
    }
    return element;
}

void document_nudge(const Element *document, Element *element, const char *field, double by)
{
    const double tenths = 10;
    g_auto(Evaluator) evaluator = evaluator_for(document);
    element_set_number(element, field,
                       round(tenths * (evaluator_number(&evaluator, element, field) + by)) /
                           tenths);
}
