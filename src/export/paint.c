#include "export/paint.h"

#include "export/text.h"

/* Multiples of the thick line. */
static const double MARK_LINE = 0.75;
static const double LEADER_LINE = 0.3;
static const double LEADER_GAP = 2.5;

/* In pixels. */
static const double HASTY_SLACK = 0.2;

static const char LETTERING_FONT[] = "osifont,Sans";
static const double LETTERING_LAYOUT_SIZE = 100;

typedef struct {
    cairo_t *cr;
    const Drawing *drawing;
    const Viewport *viewport;
    const Style *style;
    double thick; /* in device units */
} Painter;

void paint_set_colour(cairo_t *cr, Colour colour)
{
    cairo_set_source_rgb(cr, colour.red, colour.green, colour.blue);
}

void paint_in_haste(cairo_t *cr)
{
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
}

void paint_paper(cairo_t *cr, const Style *style)
{
    paint_set_colour(cr, style->paper);
    cairo_paint(cr);
}

static void move_to(cairo_t *cr, Vec2 point)
{
    cairo_move_to(cr, point.x, point.y);
}

static void line_to(cairo_t *cr, Vec2 point)
{
    cairo_line_to(cr, point.x, point.y);
}

static void paint_strokes(const Painter *painter, const GArray *strokes, Pen pen)
{
    cairo_t *cr = painter->cr;
    for (int i = 0; i < pen.n_dashes; i++)
        pen.dashes[i] *= painter->viewport->ink;
    paint_set_colour(cr, pen.colour);
    cairo_set_line_width(cr, pen.width * painter->viewport->ink);
    cairo_set_line_cap(cr, pen.n_dashes == 2 ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    for (guint i = 0; i < strokes->len; i++) {
        const Stroke *stroke = &g_array_index(strokes, Stroke, i);
        if (!stroke->continues) {
            cairo_stroke(cr);
            cairo_set_dash(cr, pen.dashes, pen.n_dashes, stroke->travelled);
            move_to(cr, stroke->from);
        }
        line_to(cr, stroke->to);
    }
    cairo_stroke(cr);
}

static void paint_arrow_head(const Painter *painter, const Item *item)
{
    const Vec2 *points = drawing_points(painter->drawing, item);
    Vec2 corners[3];
    style_arrow_head(painter->thick, viewport_to_device(painter->viewport, points[0]),
                     viewport_to_device(painter->viewport, points[1]), corners);
    if (!box2_holds(painter->viewport->area, corners[0]))
        return;
    move_to(painter->cr, corners[0]);
    line_to(painter->cr, corners[1]);
    line_to(painter->cr, corners[2]);
    cairo_fill(painter->cr);
}

static bool is_line(const Item *item)
{
    return item->kind < ITEM_MARK;
}

/* Faded lines lie under all others, and those in the order of their roles. */
static void paint_lines(const Painter *painter)
{
    g_autoptr(GArray) strokes = g_array_new(FALSE, FALSE, sizeof(Stroke));
    for (int pass = -1; pass < N_ROLES; pass++) {
        for (guint i = 0; i < painter->drawing->items->len; i++) {
            const Item *item = drawing_item(painter->drawing, i);
            if (!is_line(item) || (item->is_faded ? -1 : (int)item->ink.role) != pass)
                continue;
            viewport_flatten(painter->viewport, painter->drawing, item, strokes);
            if (cairo_get_antialias(painter->cr) == CAIRO_ANTIALIAS_FAST)
                strokes_thin(strokes, HASTY_SLACK);
            paint_strokes(painter, strokes, style_pen(painter->style, item));
            if (item->kind == ITEM_ARROW)
                paint_arrow_head(painter, item);
        }
    }
    cairo_set_dash(painter->cr, NULL, 0, 0);
}

static void paint_mark(const Painter *painter, const Item *item, Vec2 at)
{
    cairo_t *cr = painter->cr;
    const double radius = style_mark_radius(painter->style, item) * painter->viewport->ink;
    const bool is_hollow = item->shape == MARK_POINT && !item->is_faded;
    cairo_set_line_width(cr, (item->shape == MARK_SELECTED ? 1 : MARK_LINE) * painter->thick);
    if (item->shape == MARK_REJECTED) {
        for (int slant = -1; slant <= 1; slant += 2) {
            move_to(cr, vec2_step(at, (Vec2){1, slant}, -radius));
            line_to(cr, vec2_step(at, (Vec2){1, slant}, radius));
        }
    } else if (item->shape == MARK_GRIP || item->shape == MARK_TURNING_GRIP) {
        for (int corner = 0; corner < 4; corner++)
            line_to(cr,
                    vec2_step(at,
                              vec2_polar(corner * G_PI_2 + (item->shape == MARK_GRIP ? G_PI_4 : 0)),
                              G_SQRT2 * radius));
    } else {
        cairo_arc(cr, at.x, at.y, radius, 0, 2 * G_PI);
    }
    if (is_hollow) {
        paint_set_colour(cr, painter->style->paper);
        cairo_fill_preserve(cr);
    }
    paint_set_colour(cr, style_pen(painter->style, item).colour);
    if (is_hollow || item->shape == MARK_REJECTED || item->shape == MARK_SELECTED)
        cairo_stroke(cr);
    else
        cairo_fill(cr);
}

/* Hollow marks go last, so that no dot covers them. */
static void paint_marks(const Painter *painter)
{
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < painter->drawing->items->len; i++) {
            const Item *item = drawing_item(painter->drawing, i);
            if (item->kind != ITEM_MARK || (item->shape == MARK_POINT && !item->is_faded) != pass)
                continue;
            const Vec2 at =
                viewport_to_device(painter->viewport, *drawing_points(painter->drawing, item));
            if (box2_holds(painter->viewport->area, at))
                paint_mark(painter, item, at);
        }
    }
}

static PangoLayout *label_layout_new(cairo_t *cr, const Viewport *viewport, const Style *style)
{
    return text_layout_new(cr, style->is_print ? LETTERING_FONT : "Sans",
                           style->text_size * viewport->ink);
}

static Box2 ink_box(PangoLayout *layout)
{
    PangoRectangle ink;
    pango_layout_get_extents(layout, &ink, NULL);
    return (Box2){{pango_units_to_double(ink.x), pango_units_to_double(ink.x + ink.width)},
                  {pango_units_to_double(ink.y), pango_units_to_double(ink.y + ink.height)}};
}

/* Points are named before lines, which have more places to choose from. */
static GArray *place_labels(const Painter *painter, GPtrArray *layouts)
{
    const Drawing *drawing = painter->drawing;
    g_autoptr(PangoLayout) blank = NULL;
    GArray *labels = g_array_new(FALSE, FALSE, sizeof(Label));
    for (int names_line = 0; names_line < 2; names_line++) {
        for (guint i = 0; i < drawing->items->len; i++) {
            const Item *item = drawing_item(drawing, i);
            if (item->kind != ITEM_LABEL || (item->count > 1) != names_line)
                continue;
            if (blank == NULL)
                blank = label_layout_new(painter->cr, painter->viewport, painter->style);
            PangoLayout *layout = pango_layout_copy(blank);
            pango_layout_set_markup(layout, item->markup, -1);
            g_ptr_array_add(layouts, layout);
            g_array_append_vals(labels,
                                &(Label){.item = item,
                                         .size = {interval_width(ink_box(layout).x),
                                                  interval_width(ink_box(layout).y)}},
                                1);
        }
    }
    labels_place(labels, drawing, painter->viewport, painter->style);
    return labels;
}

GArray *paint_place_labels(cairo_t *cr, const Drawing *drawing, const Viewport *viewport,
                           const Style *style)
{
    g_autoptr(GPtrArray) layouts = g_ptr_array_new_with_free_func(g_object_unref);
    return place_labels(&(Painter){cr, drawing, viewport, style, 0}, layouts);
}

static void paint_labels(const Painter *painter)
{
    cairo_t *cr = painter->cr;
    g_autoptr(GPtrArray) layouts = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GArray) labels = place_labels(painter, layouts);
    cairo_set_line_width(cr, LEADER_LINE * painter->thick);
    for (guint i = 0; i < labels->len; i++) {
        const Label *label = &g_array_index(labels, Label, i);
        if (!label->is_placed)
            continue;
        paint_set_colour(cr, style_pen(painter->style, label->item).colour);
        if (label->has_leader) {
            const double gap = label->item->count == 1 ? LEADER_GAP * painter->thick : 0;
            move_to(cr, vec2_step(label->leader[0],
                                  vec2_unit(vec2_sub(label->leader[1], label->leader[0])), gap));
            line_to(cr, label->leader[1]);
            cairo_stroke(cr);
        }
        PangoLayout *layout = g_ptr_array_index(layouts, i);
        const Box2 ink = ink_box(layout);
        cairo_move_to(cr, label->box.x.lo - ink.x.lo, label->box.y.lo - ink.y.lo);
        pango_cairo_show_layout(cr, layout);
        cairo_new_path(cr);
    }
}

/* Text is part of the drawing, so it is laid out once at a fixed size and scaled with the rest. */
static void paint_text(const Painter *painter, PangoLayout *layout, double capitals,
                       const Item *item)
{
    cairo_t *cr = painter->cr;
    const Lettering *lettering = &item->lettering;
    const Vec2 at = viewport_to_device(painter->viewport, *drawing_points(painter->drawing, item));
    PangoRectangle logical;
    pango_layout_set_text(layout, item->markup, -1);
    pango_layout_get_extents(layout, NULL, &logical);
    const double width = pango_units_to_double(logical.width);
    const double scale =
        painter->viewport->scale * fmin(lettering->height / capitals,
                                        lettering->room > 0 ? lettering->room / width : INFINITY);
    if (!(scale > 0) ||
        !box2_holds(box2_widen(painter->viewport->area, scale * (width + capitals)), at))
        return;
    cairo_save(cr);
    cairo_translate(cr, at.x, at.y);
    cairo_rotate(cr, -lettering->angle);
    cairo_scale(cr, scale, scale);
    cairo_move_to(cr, -lettering->anchor * width,
                  -pango_units_to_double(pango_layout_get_baseline(layout)));
    paint_set_colour(cr, style_pen(painter->style, item).colour);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
    cairo_restore(cr);
}

static void paint_texts(const Painter *painter)
{
    g_autoptr(PangoLayout) layout = NULL;
    PangoRectangle capital = {0};
    for (guint i = 0; i < painter->drawing->items->len; i++) {
        if (drawing_item(painter->drawing, i)->kind != ITEM_TEXT)
            continue;
        if (layout == NULL) {
            layout = text_layout_new(painter->cr, LETTERING_FONT, LETTERING_LAYOUT_SIZE);
            pango_layout_set_text(layout, "H", -1);
            pango_layout_get_extents(layout, &capital, NULL);
        }
        paint_text(painter, layout, pango_units_to_double(capital.height),
                   drawing_item(painter->drawing, i));
    }
}

static void begin_painting(const Painter *painter)
{
    cairo_t *cr = painter->cr;
    const Box2 area = painter->viewport->area;
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_rectangle(cr, area.x.lo, area.y.lo, interval_width(area.x), interval_width(area.y));
    cairo_clip(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    paint_lines(painter);
    paint_marks(painter);
    paint_texts(painter);
}

void paint_drawing(cairo_t *cr, const Drawing *drawing, const Viewport *viewport,
                   const Style *style)
{
    const Painter painter = {cr, drawing, viewport, style, style->thick * viewport->ink};
    begin_painting(&painter);
    paint_labels(&painter);
    cairo_restore(cr);
}

void paint_page(cairo_t *cr, const Page *page, const Viewport *viewport)
{
    const Style *style = style_for(page->theme);
    const Viewport true_size = page_viewport(page, PAGE_LABEL_INK);
    const Vec2 corner = viewport_to_device(viewport, (Vec2){0, page->size.y});
    const Interval x = interval_meet(
        viewport->area.x, (Interval){corner.x, corner.x + viewport->scale * page->size.x});
    const Interval y = interval_meet(
        viewport->area.y, (Interval){corner.y, corner.y + viewport->scale * page->size.y});
    paint_set_colour(cr, style->paper);
    cairo_rectangle(cr, x.lo, y.lo, fmax(interval_width(x), 0), fmax(interval_width(y), 0));
    cairo_fill(cr);
    begin_painting(&(Painter){cr, page->drawing, viewport, style, style->thick * viewport->ink});
    cairo_translate(cr, corner.x, corner.y);
    cairo_scale(cr, viewport->scale / PAGE_LABEL_INK, viewport->scale / PAGE_LABEL_INK);
    paint_labels(&(Painter){cr, page->drawing, &true_size, style, style->thick * PAGE_LABEL_INK});
    cairo_restore(cr);
}
