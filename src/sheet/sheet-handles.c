/* What dragging or hiding something on the sheet does to the document. */
#include "document/settings.h"
#include "document/sheet-settings.h"
#include "sheet/sheet.h"

const Handle *sheet_handle_at(const Sheet *sheet, Vec2 point)
{
    for (guint i = sheet->handles->len; i > 0; i--)
        if (box2_holds(g_array_index(sheet->handles, Handle, i - 1).box, point))
            return &g_array_index(sheet->handles, Handle, i - 1);
    return NULL;
}

static Element *element_of(const Handle *handle, Element *document)
{
    if (handle->kind != ELEMENT_NOTE)
        return document_ensure_in_sheet(document, handle->kind, handle->id.text);
    const Element *sheet = document_ensure(document, ELEMENT_SHEET);
    const bool is_there = handle->index < element_count(sheet) &&
                          element_child(sheet, handle->index)->kind == ELEMENT_NOTE;
    return is_there ? element_child(sheet, handle->index) : NULL;
}

void handle_move(const Handle *handle, Vec2 by, Element *document)
{
    Element *element = element_of(handle, document);
    if (handle->kind == ELEMENT_DIMENSION) {
        document_nudge(document, element, "shift", vec2_dot(by, handle->outward));
    } else if (element != NULL) {
        document_nudge(document, element, "x", by.x);
        document_nudge(document, element, "y", by.y);
    }
}

bool handle_remove(const Handle *handle, Element *document)
{
    if (handle->kind == ELEMENT_DIMENSION)
        element_set_choice(element_of(handle, document), "shown", 0);
    else if (handle->kind == ELEMENT_NOTE)
        g_ptr_array_remove(document_ensure(document, ELEMENT_SHEET)->children,
                           element_of(handle, document));
    return handle->kind != ELEMENT_PLACE;
}
