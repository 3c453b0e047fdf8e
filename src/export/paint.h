/* Paints a display list with Cairo, for the screen and for every picture format alike. */
#pragma once

#include "drawing/labels.h"
#include "drawing/paper.h"

#include <cairo.h>

/* The labels of a page are placed as on a device with this many units to the millimetre. */
#define PAGE_LABEL_INK 4.0

/* From now on, lines on this screen may be a fraction of a pixel off, for the sake of speed. */
void paint_in_haste(cairo_t *cr);

void paint_paper(cairo_t *cr, const Style *style);
void paint_drawing(cairo_t *cr, const Drawing *drawing, const Viewport *viewport,
                   const Style *style);

/* A page at any place and size, exactly as it prints: its labels lie where they do at true size.
 * The viewport's ink must equal its scale. */
void paint_page(cairo_t *cr, const Page *page, const Viewport *viewport);

/* Where paint_drawing() puts the labels (Label). */
GArray *paint_place_labels(cairo_t *cr, const Drawing *drawing, const Viewport *viewport,
                           const Style *style);

void paint_set_colour(cairo_t *cr, Colour colour);
