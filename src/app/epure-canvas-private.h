#pragma once

#include "app/epure-canvas.h"
#include "edit/grips.h"
#include "edit/snap.h"

typedef enum {
    HOLD_NOTHING,
    HOLD_PAPER,  /* a drag pans, or turns the space view */
    HOLD_HANDLE, /* of the sheet */
    HOLD_GRIP,
} HoldKind;

/* What the pointer has taken hold of, and how things stood at that moment. */
typedef struct {
    HoldKind kind;
    bool has_moved;
    Vec2 start;
    Viewport viewport;
    ViewSettings view;
    Element *document;
    Handle handle;
    Grip grip;
} Hold;

/* While an object is dragged or drawn, one view keeps its place on the screen. */
typedef struct {
    bool is_set;
    View view;
    Viewport viewport; /* before the user's zoom and pan */
} Anchor;

struct _EpureCanvas {
    GtkDrawingArea parent_instance;
    EpureProject *project;
    bool shows_space;
    bool is_inset; /* the small canvas, which always fits its drawing */

    char *step_id; /* of the step shown, whose motion has been started */
    guint motion_tick;
    gint64 motion_start;
    double progress;
    guint rest_timer; /* runs from each painting, to tell when the picture has stopped moving */
    bool is_hasty;    /* of the last painting */

    Vec2 pointer, mouse;
    bool has_pointer;
    bool shows_crosshair; /* the keyboard is moving the pointer */
    double pinch;
    GArray *grips; /* Grip, for the step shown; NULL until needed */
    MoveId picked; /* the figure of the step whose making is shown */
    guint hovered; /* one more than the object whose grip is under the pointer, or 0 */
    Hold hold;
    Anchor anchor;
    char *readout; /* beside the pointer: the value being dragged, and the snap that holds */
};

/* epure-canvas.c */
bool epure_canvas_has_lesson(EpureCanvas *self);
bool epure_canvas_shows_construction(EpureCanvas *self);
/* The page shown in place of the construction, or NULL. */
const Page *epure_canvas_get_page(EpureCanvas *self);
/* NULL lets the drawing fit the canvas again. */
void epure_canvas_anchor(EpureCanvas *self, const View *view);

/* epure-canvas-input.c */
void epure_canvas_add_controllers(EpureCanvas *self);

/* epure-canvas-hold.c: what the pointer does, whether the mouse or the keyboard moves it. */
void epure_canvas_press(EpureCanvas *self, bool only_pans);
void epure_canvas_move(EpureCanvas *self, Vec2 to, bool snaps);
void epure_canvas_release(EpureCanvas *self);
/* Hides the dimension or deletes the note under the pointer. */
void epure_canvas_remove(EpureCanvas *self);

/* epure-canvas-edit.c */
const GArray *epure_canvas_get_grips(EpureCanvas *self);
const Grip *epure_canvas_grip_at_pointer(EpureCanvas *self);
void epure_canvas_drag_grip(EpureCanvas *self, bool snaps);
void epure_canvas_aim_pen(EpureCanvas *self);
void epure_canvas_use_pen(EpureCanvas *self);
void epure_canvas_draw_grips(EpureCanvas *self, Drawing *drawing);

/* How near, in pixels, the pointer must come to a thing. */
static inline double canvas_reach(const Viewport *viewport)
{
    const double millimetres = 2.5;
    return millimetres * viewport->ink;
}
