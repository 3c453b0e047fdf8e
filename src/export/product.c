#include "export/product.h"

#include "export/dxf.h"
#include "export/paint.h"
#include "export/step-page.h"
#include "lesson/picture.h"
#include "lesson/working.h"
#include "sheet/pattern.h"

#include <glib/gi18n.h>

/* A pattern on one picture may be this long, in millimetres. */
static const double LONGEST_PNG = 2500;

static GArray *one_page(Page page)
{
    return g_array_append_vals(pages_new(), &page, 1);
}

/* A step in DXF is its drawing alone, full size. */
static GArray *step_pages(const Product *product)
{
    const double margin = 15;
    const Moment moment = moment_at(product->step);
    const Box2 box = box2_widen(lesson_step(product->lesson, product->step)->extent, margin);
    g_autoptr(Drawing) drawing = picture_draw(product->lesson, &moment);
    const Page page = {drawing_new(), {interval_width(box.x), interval_width(box.y)}, THEME_PRINT};
    drawing_append(page.drawing, drawing, (Vec2){-box.x.lo, -box.y.lo});
    return one_page(page);
}

bool product_needs_lesson(ProductKind kind, const Element *document)
{
    return kind == PRODUCT_STEP || kind == PRODUCT_HANDOUT ||
           (kind == PRODUCT_SHEET && sheet_shows_working(document));
}

static Sheet *sheet_of(const Product *product, GError **error)
{
    if (product->kind == PRODUCT_WORKSHEET)
        return worksheet_new(product->part, product->document, error);
    if (product->lesson != NULL)
        return lesson_sheet_new(product->lesson, product->document, error);
    return sheet_new(product->part, NULL, product->document, error);
}

GArray *product_pages(const Product *product, bool is_paged, char **warning, GError **error)
{
    if (product->kind == PRODUCT_STEP)
        return step_pages(product);
    if (product->kind == PRODUCT_PATTERN) {
        Page page;
        if (!pattern_draw(product->part, product->document, &page, error))
            return NULL;
        g_autoptr(GArray) whole = one_page(page);
        return is_paged ? pattern_tile(&page, product->document, error) : g_steal_pointer(&whole);
    }
    g_autoptr(Sheet) sheet = sheet_of(product, error);
    if (sheet == NULL)
        return NULL;
    if (warning != NULL)
        *warning = g_steal_pointer(&sheet->warning);
    return one_page(
        (Page){g_steal_pointer(&sheet->page.drawing), sheet->page.size, sheet->page.theme});
}

void page_paint(const Page *page, cairo_t *cr, double ink)
{
    const Viewport viewport = page_viewport(page, ink);
    paint_page(cr, page, &viewport);
}

GBytes *product_export(const Product *product, PictureFormat format, char **warning, GError **error)
{
    if (product->kind == PRODUCT_STEP && format != PICTURE_DXF)
        return step_page_export(product->lesson, product->step, product->paper, format, error);
    if (product->kind == PRODUCT_HANDOUT && format == PICTURE_PDF)
        return handout_export(product->lesson, product->paper, product->per_page, error);
    if (product->kind == PRODUCT_HANDOUT) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                            _("A whole lesson needs several pages, so the name must end in .pdf."));
        return NULL;
    }
    g_autoptr(GArray) pages = product_pages(product, format == PICTURE_PDF, warning, error);
    if (pages == NULL)
        return NULL;
    const Page *first = &g_array_index(pages, Page, 0);
    if (format == PICTURE_DXF)
        return dxf_of_page(first);
    if (format == PICTURE_PNG && MAX(first->size.x, first->size.y) > LONGEST_PNG) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                            _("At full size this is too large for a PNG. Choose PDF, SVG or DXF."));
        return NULL;
    }
    g_autoptr(CanvasFile) file = canvas_file_new(format, first->size);
    for (guint i = 0; i < pages->len; i++) {
        if (i > 0)
            cairo_show_page(file->cr);
        page_paint(&g_array_index(pages, Page, i), file->cr, file->ink);
    }
    return canvas_file_finish(file, error);
}
