#pragma once

#include "app/epure-canvas.h"
#include "lesson/space.h"

struct _EpureCanvas {
    GtkDrawingArea parent_instance;
    EpureProject *project;
    bool shows_space;
    bool is_inset; /* the small canvas, which always fits its drawing */
    Space *space;  /* kept until the lesson or the direction of view changes */

    guint motion_tick;
    gint64 motion_start;
    double progress;

    Vec2 pointer;
    bool is_dragging;
    ViewSettings view_at_press;
    Handle handle;              /* of the sheet, if one is being dragged */
    Element *document_at_press; /* NULL unless one is */
};

bool epure_canvas_has_lesson(EpureCanvas *self);
/* The page shown in place of the construction, or NULL. */
const Page *epure_canvas_get_page(EpureCanvas *self);
const Space *epure_canvas_get_space(EpureCanvas *self);

/* epure-canvas-input.c */
void epure_canvas_add_controllers(EpureCanvas *self);
