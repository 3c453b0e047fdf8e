#include "export/step-page.h"

#include "drawing/notation.h"
#include "export/paint.h"
#include "export/text.h"
#include "lesson/picture.h"

/* In millimetres. */
static const Vec2 PAGE = {210, 297};
static const double MARGIN = 10;
static const double CAPTION_HEIGHT = 32;
static const double CAPTION_SIZE = 4;

/* Returns the width that it takes at the right of the area. */
static double paint_matrix(cairo_t *cr, const char *matrix, Box2 area, double ink)
{
    if (matrix == NULL)
        return 0;
    g_autoptr(PangoLayout) layout = text_layout_new(cr, "Monospace", CAPTION_SIZE * ink);
    int width = 0;
    pango_layout_set_text(layout, matrix, -1);
    pango_layout_get_pixel_size(layout, &width, NULL);
    cairo_move_to(cr, area.x.hi - width, area.y.lo);
    pango_cairo_show_layout(cr, layout);
    return width + CAPTION_SIZE * ink;
}

static void paint_caption(cairo_t *cr, const Lesson *lesson, guint index, Box2 area, double ink)
{
    const Step *step = lesson_step(lesson, index);
    g_autofree char *title = caption_markup(step->title);
    g_autofree char *text = caption_markup(step->text);
    g_autofree char *markup = g_strdup_printf("<b>%u. %s</b>\n%s", index + 1, title, text);
    g_autoptr(PangoLayout) layout = text_layout_new(cr, "Sans", CAPTION_SIZE * ink);
    const double taken = paint_matrix(cr, step->matrix, area, ink);
    pango_layout_set_width(layout, pango_units_from_double(interval_width(area.x) - taken));
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_markup(layout, markup, -1);
    cairo_move_to(cr, area.x.lo, area.y.lo);
    pango_cairo_show_layout(cr, layout);
}

static void paint_step(cairo_t *cr, const Lesson *lesson, guint step, Box2 area, double ink)
{
    const Style *style = style_for(THEME_LIGHT);
    const double caption_top = area.y.hi - CAPTION_HEIGHT * ink;
    const Viewport viewport = viewport_fitting(lesson_step(lesson, step)->extent,
                                               (Box2){area.x, {area.y.lo, caption_top}}, ink);
    const Moment moment = moment_at(step);
    g_autoptr(Drawing) drawing = picture_draw(lesson, &moment);
    paint_drawing(cr, drawing, &viewport, style);
    paint_set_colour(cr, style->owners[OWNER_NONE]);
    paint_caption(cr, lesson, step, (Box2){area.x, {caption_top + CAPTION_SIZE * ink, area.y.hi}},
                  ink);
}

GBytes *step_page_export(const Lesson *lesson, guint step, PictureFormat format, GError **error)
{
    g_autoptr(CanvasFile) file = canvas_file_new(format, PAGE);
    const Box2 page = {{0, file->size.x}, {0, file->size.y}};
    paint_paper(file->cr, style_for(THEME_LIGHT));
    paint_step(file->cr, lesson, step, box2_widen(page, -MARGIN * file->ink), file->ink);
    return canvas_file_finish(file, error);
}
