#include "export/step-page.h"

#include "drawing/notation.h"
#include "export/paint.h"
#include "export/text.h"
#include "lesson/picture.h"

/* In millimetres. */
static const double MARGIN = 10;
static const double CAPTION_HEIGHT = 32;
static const double CAPTION_SIZE = 4;
static const double GUTTER = 6;
/* Lines and lettering keep at least this share of their size on a crowded page. */
static const double LEAST_INK = 0.55;
/* A very long caption is cut off at this share of its step's height. */
static const double TALLEST_CAPTION = 0.6;

/* A table that takes more than this share of the width goes below the caption. */
static const double WIDEST_BESIDE = 0.35;

static PangoLayout *matrix_layout_new(cairo_t *cr, const Step *step, double ink)
{
    PangoLayout *layout = text_layout_new(cr, "Monospace", CAPTION_SIZE * ink);
    pango_layout_set_text(layout, step->matrix != NULL ? step->matrix : "", -1);
    return layout;
}

static Vec2 layout_size(PangoLayout *layout)
{
    PangoRectangle logical;
    pango_layout_get_extents(layout, NULL, &logical);
    return (Vec2){pango_units_to_double(logical.width), pango_units_to_double(logical.height)};
}

static PangoLayout *caption_layout_new(cairo_t *cr, const Step *step, guint number, Vec2 room,
                                       double ink)
{
    g_autofree char *title = caption_markup(step->title);
    g_autofree char *text = caption_markup(step->text);
    g_autofree char *note = caption_markup(step->note != NULL ? step->note : "");
    g_autofree char *markup =
        g_strdup_printf("<b>%u. %s</b>\u2028%s\u2028<i>%s</i>", number, title, text, note);
    PangoLayout *layout = text_layout_new(cr, "Sans", CAPTION_SIZE * ink);
    pango_layout_set_width(layout, pango_units_from_double(room.x));
    pango_layout_set_height(layout, pango_units_from_double(room.y));
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_markup(layout, markup, -1);
    return layout;
}

/* At the foot of the area. Returns where it starts. */
static double paint_caption(cairo_t *cr, const Step *step, guint number, Box2 area, double ink)
{
    g_autoptr(PangoLayout) matrix = matrix_layout_new(cr, step, ink);
    const Vec2 size = step->matrix != NULL
                          ? vec2_add(layout_size(matrix), (Vec2){CAPTION_SIZE * ink, 0})
                          : (Vec2){0, 0};
    const bool is_below = size.x > WIDEST_BESIDE * interval_width(area.x);
    const double shrinking = is_below ? MIN(1, interval_width(area.x) / size.x) : 1;
    g_autoptr(PangoLayout) caption =
        caption_layout_new(cr, step, number,
                           (Vec2){interval_width(area.x) - (is_below ? 0 : size.x),
                                  TALLEST_CAPTION * interval_width(area.y)},
                           ink);
    const double height = is_below ? layout_size(caption).y + shrinking * size.y
                                   : MAX(layout_size(caption).y, size.y);
    const double top = area.y.hi - MAX(CAPTION_HEIGHT * ink, height);
    cairo_move_to(cr, area.x.lo, top);
    pango_cairo_show_layout(cr, caption);
    g_autoptr(PangoLayout) fitted = matrix_layout_new(cr, step, shrinking * ink);
    if (is_below)
        cairo_move_to(cr, area.x.lo, top + layout_size(caption).y);
    else
        cairo_move_to(cr, area.x.hi - layout_size(fitted).x, top);
    pango_cairo_show_layout(cr, fitted);
    return top;
}

static void paint_step(cairo_t *cr, const Lesson *lesson, guint step, guint number, Box2 area,
                       double ink)
{
    const Style *style = style_for(THEME_LIGHT);
    paint_set_colour(cr, style->owners[OWNER_NONE]);
    const double caption_top = paint_caption(cr, lesson_step(lesson, step), number, area, ink);
    const Viewport viewport = viewport_fitting(lesson_step(lesson, step)->extent,
                                               (Box2){area.x, {area.y.lo, caption_top - ink}}, ink);
    const Moment moment = moment_at(step);
    g_autoptr(Drawing) drawing = picture_draw(lesson, &moment);
    paint_drawing(cr, drawing, &viewport, style);
}

static Box2 page_area(const CanvasFile *file)
{
    return box2_widen((Box2){{0, file->size.x}, {0, file->size.y}}, -MARGIN * file->ink);
}

GBytes *step_page_export(const Lesson *lesson, guint step, Paper paper, PictureFormat format,
                         GError **error)
{
    g_autoptr(CanvasFile) file = canvas_file_new(format, paper_size(paper, false));
    paint_paper(file->cr, style_for(THEME_LIGHT));
    paint_step(file->cr, lesson, step, step + 1, page_area(file), file->ink);
    return canvas_file_finish(file, error);
}

static Interval part_of(Interval whole, guint index, guint count, double gutter)
{
    whole.hi += gutter;
    return (Interval){interval_at(whole, (double)index / count),
                      interval_at(whole, (index + 1.0) / count) - gutter};
}

/* A Monge drawing is tall, so there are never more rows than columns. */
GBytes *handout_export(const Lesson *lesson, Paper paper, guint per_page, GError **error)
{
    const guint columns = (guint)ceil(sqrt(per_page));
    const guint rows = (per_page + columns - 1) / columns;
    g_autoptr(CanvasFile) file = canvas_file_new(PICTURE_PDF, paper_size(paper, columns > rows));
    const Box2 page = page_area(file);
    const double ink = file->ink * MAX(LEAST_INK, pow(per_page, -1.0 / 3));
    guint count = 0;
    for (guint step = 0; step < lesson->steps->len; step++) {
        if (lesson_step(lesson, step)->is_skipped)
            continue;
        const guint place = count++ % per_page;
        if (place == 0 && count > 1)
            cairo_show_page(file->cr);
        paint_step(file->cr, lesson, step, count,
                   (Box2){part_of(page.x, place % columns, columns, GUTTER * file->ink),
                          part_of(page.y, place / columns, rows, GUTTER * file->ink)},
                   ink);
    }
    return canvas_file_finish(file, error);
}
