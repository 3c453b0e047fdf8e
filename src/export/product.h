/* What can be exported or printed, and the one way from a document to its file. */
#pragma once

#include "drawing/paper.h"
#include "export/canvas-file.h"
#include "lesson/lesson.h"

typedef enum {
    PRODUCT_SHEET,
    PRODUCT_PATTERN,
    PRODUCT_WORKSHEET,
    PRODUCT_STEP,
    PRODUCT_HANDOUT, /* every step that is not skipped; PDF only */
} ProductKind;

typedef struct {
    ProductKind kind;
    const Part *part;
    const Lesson *lesson;    /* of that part; may be NULL unless product_needs_lesson() */
    const Element *document; /* theirs, with the view that it is to have */
    guint step;
    Paper paper;    /* of a step or a handout */
    guint per_page; /* steps of a handout */
} Product;

bool product_needs_lesson(ProductKind kind, const Element *document);

/* The pages (Page) of a sheet or a pattern. A pattern is cut into pages only if `is_paged`.
 * `warning` gets a sentence if something does not fit, and may be NULL. */
GArray *product_pages(const Product *product, bool is_paged, char **warning, GError **error);

GBytes *product_export(const Product *product, PictureFormat format, char **warning,
                       GError **error);

/* `ink` is device units for a millimetre. */
void page_paint(const Page *page, cairo_t *cr, double ink);
