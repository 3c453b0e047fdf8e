/* The finished technical drawing, as it will print. */
#pragma once

#include "drawing/paper.h"
#include "lesson/lesson.h"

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

/* `lesson` is the document's. */
Sheet *sheet_new(const Lesson *lesson, const Element *document, GError **error);
/* The same with the givens alone, in the front view and the plan, for a student to finish. */
Sheet *worksheet_new(const Lesson *lesson, const Element *document, GError **error);
void sheet_free(Sheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sheet, sheet_free)

/* The uppermost handle at a point of the page, or NULL. */
const Handle *sheet_handle_at(const Sheet *sheet, Vec2 point);

/* Edits the document so that the thing moves, as far as it may. */
void handle_move(const Handle *handle, Vec2 by, Element *document);
/* Hides a dimension, or deletes a note. Returns whether the handle is either. */
bool handle_remove(const Handle *handle, Element *document);
