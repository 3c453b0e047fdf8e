/* The drawing board: paints the project's moment, zooms, pans and picks points. */
#pragma once

#include "app/widgets.h"
#include "drawing/viewport.h"

#define EPURE_TYPE_CANVAS (epure_canvas_get_type())
G_DECLARE_FINAL_TYPE(EpureCanvas, epure_canvas, EPURE, CANVAS, GtkDrawingArea)

void epure_canvas_set_project(EpureCanvas *self, EpureProject *project);

/* A canvas shows the space view, or what the project's mode asks for. */
void epure_canvas_set_role(EpureCanvas *self, bool is_inset, bool shows_space);

/* How the drawing now lies on the widget. The project must have a lesson. */
Viewport epure_canvas_get_viewport(EpureCanvas *self);

/* About the middle of the canvas. */
void epure_canvas_zoom(EpureCanvas *self, double factor);
void epure_canvas_fit(EpureCanvas *self);
/* Pans, or turns the space view, as a drag by so many pixels would. */
void epure_canvas_pan(EpureCanvas *self, Vec2 by);
/* Undoes the drag in hand, or puts the pen down. False if there is neither. */
bool epure_canvas_cancel(EpureCanvas *self);
bool epure_canvas_is_holding(EpureCanvas *self);
