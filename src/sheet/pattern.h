/* A flat pattern to cut from: always full size, with numbered rulings and a table of lengths. */
#pragma once

#include "document/element.h"
#include "drawing/paper.h"
#include "part/part.h"

/* On a page just large enough, with a check ruler. `part` is the document's. Fails with
 * G_IO_ERROR_NOT_SUPPORTED, and the reason, if the surface cannot be laid flat. */
bool pattern_draw(const Part *part, const Element *document, Page *page, GError **error);

/* The same on the document's paper: as many overlapping pages (Page) as it takes. NULL if that
 * would be too many. */
GArray *pattern_tile(const Page *whole, const Element *document, GError **error);
