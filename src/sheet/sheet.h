/* The finished technical drawing, as it will print. */
#pragma once

#include "document/element.h"
#include "drawing/paper.h"
#include "part/part.h"
#include "sheet/working.h"

/* Something on the sheet that the user can move. */
typedef struct {
    ElementKind kind; /* ELEMENT_PLACE, ELEMENT_DIMENSION or ELEMENT_NOTE */
    Phrase id;        /* of a place or a dimension */
    guint index;      /* of a note, among the sheet's children */
    Box2 box;
    Vec2 outward; /* the way that a dimension moves */
} Handle;

typedef struct {
    Page page;
    double scale;
    char *warning;   /* NULL if all is well */
    GArray *handles; /* Handle; an earlier one lies under a later */
} Sheet;

/* Whether the document's sheet shows points or construction lines. */
bool sheet_shows_working(const Element *document);

/* `part` is the document's. Without `working`, which may be NULL, it shows the part alone. */
Sheet *sheet_new(const Part *part, const Working *working, const Element *document, GError **error);
/* The same with the givens alone, in the front view and the plan, for a student to finish. */
Sheet *worksheet_new(const Part *part, const Element *document, GError **error);
void sheet_free(Sheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sheet, sheet_free)

/* The uppermost handle at a point of the page, or NULL. */
const Handle *sheet_handle_at(const Sheet *sheet, Vec2 point);

/* Edits the document so that the thing moves, as far as it may. */
void handle_move(const Handle *handle, Vec2 by, Element *document);
/* Hides a dimension, or deletes a note. Returns whether the handle is either. */
bool handle_remove(const Handle *handle, Element *document);
