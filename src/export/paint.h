/* Paints a display list with Cairo, for the screen and for every picture format alike. */
#pragma once

#include "drawing/labels.h"

#include <cairo.h>

void paint_paper(cairo_t *cr, const Style *style);
void paint_drawing(cairo_t *cr, const Drawing *drawing, const Viewport *viewport,
                   const Style *style);

/* Where paint_drawing() puts the labels (Label). */
GArray *paint_place_labels(cairo_t *cr, const Drawing *drawing, const Viewport *viewport,
                           const Style *style);

void paint_set_colour(cairo_t *cr, Colour colour);
