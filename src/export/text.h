/* Lettering, by Pango. */
#pragma once

#include <pango/pangocairo.h>

/* `size` is the height of the font in device units. The text measures the same on any device. */
PangoLayout *text_layout_new(cairo_t *cr, const char *family, double size);
