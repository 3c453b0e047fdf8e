#include "export/dxf.h"

#include "export/dxf-writer.h"
#include "export/paint.h"

#include <pango/pango.h>

static const double DEGREES = 180 / G_PI;
static const double CAPITALS_PER_EM = 0.72;

/* DXF reads “%%” as a control code, “^” as a control character and “\” as an escape. */
static char *escaped(const char *text)
{
    GString *result = g_string_new(NULL);
    for (const char *c = text; *c != '\0'; c++) {
        if (*c == '%' && (c[1] == '%' || (c > text && c[-1] == '%')))
            g_string_append(result, "%%%");
        else if (*c == '^')
            g_string_append(result, "^ ");
        else if (*c == '\\')
            g_string_append(result, "\\U+005C");
        else
            g_string_append_c(result, (guchar)*c < ' ' ? ' ' : *c);
    }
    g_string_replace(result, "⌀", "%%c", 0);
    return g_string_free(result, FALSE);
}

static void write_text(DxfWriter *writer, Role role, const char *text, Vec2 at, Lettering lettering)
{
    g_autofree char *value = escaped(text);
    const double width = lettering_width(text, lettering.height);
    dxf_entity(writer, "TEXT", "AcDbText", role);
    dxf_point(writer, DXF_POINT, at);
    dxf_number(writer, DXF_SIZE,
               lettering.height *
                   (lettering.room > 0 && width > lettering.room ? lettering.room / width : 1));
    dxf_string(writer, DXF_TEXT, value);
    dxf_number(writer, DXF_ANGLE, lettering.angle * DEGREES);
    dxf_string(writer, DXF_STYLE, "Standard");
    dxf_integer(writer, DXF_ALIGNMENT, (int)round(2 * lettering.anchor));
    dxf_point(writer, DXF_POINT + 1, at);
    dxf_string(writer, DXF_SUBCLASS, "AcDbText");
}

/* An intersection edge is always a polyline, even a straight one. */
static void write_path(DxfWriter *writer, Role role, const Vec2 *points, guint count)
{
    const int unbroken_pattern = 128;
    if (count == 2 && role != ROLE_CURVE) {
        dxf_entity(writer, "LINE", "AcDbLine", role);
        dxf_point(writer, DXF_POINT, points[0]);
        dxf_point(writer, DXF_POINT + 1, points[1]);
        return;
    }
    dxf_entity(writer, "LWPOLYLINE", "AcDbPolyline", role);
    dxf_integer(writer, DXF_COUNT, (int)count);
    dxf_integer(writer, DXF_FLAGS, unbroken_pattern);
    for (guint i = 0; i < count; i++)
        dxf_point(writer, DXF_POINT, points[i]);
}

static void write_arc(DxfWriter *writer, Role role, Vec2 centre, double radius, Interval angles)
{
    const bool is_whole = interval_width(angles) >= 2 * G_PI;
    dxf_entity(writer, is_whole ? "CIRCLE" : "ARC", "AcDbCircle", role);
    dxf_point(writer, DXF_POINT, centre);
    dxf_number(writer, DXF_SIZE, radius);
    if (is_whole)
        return;
    dxf_string(writer, DXF_SUBCLASS, "AcDbArc");
    dxf_number(writer, DXF_ANGLE, angles.lo * DEGREES);
    dxf_number(writer, DXF_END_ANGLE, angles.hi * DEGREES);
}

static void write_item(DxfWriter *writer, const Drawing *drawing, const Item *item)
{
    const Vec2 *points = drawing_points(drawing, item);
    const Role role = item->ink.role;
    if (item->kind == ITEM_PATH || item->kind == ITEM_ARROW)
        write_path(writer, role, points, item->count);
    else if (item->kind == ITEM_ARC)
        write_arc(writer, role, points[0], item->radius, item->angles);
    else if (item->kind == ITEM_MARK)
        write_arc(writer, role, points[0], style_mark_radius(writer->style, item),
                  (Interval){0, 2 * G_PI});
    else if (item->kind == ITEM_TEXT)
        write_text(writer, role, item->markup, points[0], item->lettering);
    if (item->kind != ITEM_ARROW)
        return;
    Vec2 corners[3];
    style_arrow_head(writer->style->thick, points[0], points[1], corners);
    dxf_entity(writer, "SOLID", "AcDbTrace", role);
    for (int i = 0; i < 4; i++)
        dxf_point(writer, DXF_POINT + i, corners[MIN(i, 2)]);
}

static void write_labels(DxfWriter *writer, const Page *page)
{
    const Viewport viewport = page_viewport(page, PAGE_LABEL_INK);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(GArray) labels = paint_place_labels(cr, page->drawing, &viewport, writer->style);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    for (guint i = 0; i < labels->len; i++) {
        const Label *label = &g_array_index(labels, Label, i);
        g_autofree char *text = NULL;
        if (!label->is_placed ||
            !pango_parse_markup(label->item->markup, -1, 0, NULL, &text, NULL, NULL))
            continue;
        write_text(writer, ROLE_TEXT, text,
                   viewport_to_drawing(&viewport, (Vec2){label->box.x.lo, label->box.y.hi}),
                   (Lettering){CAPITALS_PER_EM * writer->style->text_size, 0, 0, 0});
        if (label->has_leader)
            write_path(writer, ROLE_TEXT,
                       (Vec2[]){viewport_to_drawing(&viewport, label->leader[0]),
                                viewport_to_drawing(&viewport, label->leader[1])},
                       2);
    }
}

GBytes *dxf_of_page(const Page *page)
{
    DxfWriter writer = dxf_begin(style_for(page->theme), page->size);
    for (guint i = 0; i < page->drawing->items->len; i++)
        write_item(&writer, page->drawing, drawing_item(page->drawing, i));
    write_labels(&writer, page);
    return dxf_end(&writer, page->size);
}
