#include "drawing/border.h"

#include <glib/gi18n.h>

/* In millimetres. */
static const double FILING_MARGIN = 20;
static const double MARGIN = 10;
static const double ZONE = 50;
static const double ZONE_BAND = 5;
static const Vec2 BLOCK = {180, 33};
static const double ROW = 11;
static const double PADDING = 1.3;
static const double CAPTION_HEIGHT = 1.8;
static const double ENTRY_HEIGHT = 3.5;
static const double TITLE_HEIGHT = 5;

static const Ink RULE = {ROLE_RULE, OWNER_NONE};
static const Ink FRAME = {ROLE_FRAME, OWNER_NONE};

Box2 border_frame(Vec2 paper)
{
    return (Box2){{FILING_MARGIN, paper.x - MARGIN}, {MARGIN, paper.y - MARGIN}};
}

Box2 border_title_block(Vec2 paper)
{
    return (Box2){{paper.x - MARGIN - BLOCK.x, paper.x - MARGIN}, {MARGIN, MARGIN + BLOCK.y}};
}

static Vec2 oriented(bool along_y, double along, double across)
{
    return along_y ? (Vec2){across, along} : (Vec2){along, across};
}

/* Zones are counted from the top left, and laid off from the centring marks. */
static void draw_zones(Drawing *drawing, Vec2 paper, bool along_y)
{
    static const char letters[] = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    const Box2 frame = border_frame(paper);
    const Interval along = along_y ? frame.y : frame.x;
    const Interval across = along_y ? frame.x : frame.y;
    const double middle = (along_y ? paper.y : paper.x) / 2;
    const int half = (int)round(middle / ZONE);
    for (int i = 0; i < 4 * half; i++) {
        const int zone = i / 2;
        const double outward = i % 2 == 0 ? -1 : 1;
        const double edge = i % 2 == 0 ? across.lo : across.hi;
        const Interval extent = {zone == 0 ? along.lo : middle + (zone - half) * ZONE,
                                 zone + 1 == 2 * half ? along.hi
                                                      : middle + (zone + 1 - half) * ZONE};
        g_autofree char *name =
            along_y ? g_strndup(&letters[2 * half - 1 - zone], 1) : g_strdup_printf("%d", zone + 1);
        const Vec2 centre =
            oriented(along_y, interval_middle(extent), edge + outward * ZONE_BAND / 2);
        drawing_add_text(drawing, ROLE_FRAME, name, (Vec2){centre.x, centre.y - ENTRY_HEIGHT / 2},
                         (Lettering){ENTRY_HEIGHT, 0.5, 0, 0});
        if (zone > 0)
            drawing_add_line(
                drawing, zone == half ? FRAME : RULE,
                oriented(along_y, extent.lo, edge + outward * ZONE_BAND),
                oriented(along_y, extent.lo,
                         edge - (zone == half && (along_y || i % 2 == 1 ||
                                                  extent.lo < border_title_block(paper).x.lo)
                                     ? outward * ZONE_BAND
                                     : 0)));
    }
}

static void draw_cell(Drawing *drawing, Box2 cell, const char *caption, const char *entry,
                      double height)
{
    const double room = interval_width(cell.x) - 2 * PADDING;
    g_autofree char *line = g_strdelimit(g_strdup(entry), "\n", ' ');
    drawing_add_box(drawing, RULE, cell);
    drawing_add_text(drawing, ROLE_FRAME, caption,
                     (Vec2){cell.x.lo + PADDING, cell.y.hi - PADDING - CAPTION_HEIGHT},
                     (Lettering){CAPTION_HEIGHT, 0, 0, room});
    drawing_add_text(drawing, ROLE_TEXT, line,
                     (Vec2){cell.x.lo + PADDING,
                            interval_middle(cell.y) - (height + CAPTION_HEIGHT + PADDING) / 2},
                     (Lettering){height, 0, 0, room});
}

/* A frustum and its view from the narrow end: beyond the wide end in first angle, and before the
 * narrow end in third. */
static void draw_projection_symbol(Drawing *drawing, Vec2 centre, bool is_third_angle)
{
    const double wide = 3.5;
    const Vec2 circles = {centre.x + (is_third_angle ? -1.5 : 1.5) * wide, centre.y};
    const Vec2 cone = {2 * centre.x - circles.x, centre.y};
    const Vec2 frustum[] = {{cone.x - wide, cone.y - wide / 2},
                            {cone.x + wide, cone.y - wide},
                            {cone.x + wide, cone.y + wide},
                            {cone.x - wide, cone.y + wide / 2},
                            {cone.x - wide, cone.y - wide / 2}};
    drawing_add_path(drawing, RULE, frustum, G_N_ELEMENTS(frustum));
    drawing_add_arc(drawing, RULE, circles, wide, (Interval){0, 2 * G_PI});
    drawing_add_arc(drawing, RULE, circles, wide / 2, (Interval){0, 2 * G_PI});
    drawing_add_line(drawing, RULE, (Vec2){centre.x - 3 * wide, centre.y},
                     (Vec2){centre.x + 3 * wide, centre.y});
    drawing_add_line(drawing, RULE, (Vec2){circles.x, centre.y - wide - 1},
                     (Vec2){circles.x, centre.y + wide + 1});
}

static Box2 cell_at(Box2 block, double from, double to, int row, int rows)
{
    return (Box2){{block.x.lo + from, block.x.lo + to},
                  {block.y.lo + row * ROW, block.y.lo + (row + rows) * ROW}};
}

static void draw_title_block(Drawing *drawing, Box2 box, const TitleBlock *block)
{
    static const struct {
        const char *field;
        double from, to;
        int row, rows;
    } cells[] = {
        {"owner", 0, 50, 1, 2},       {"type", 50, 100, 2, 1},    {"creator", 100, 140, 2, 1},
        {"approver", 140, 180, 2, 1}, {"number", 140, 180, 1, 1}, {"date", 140, 166, 0, 1},
        {"sheet", 166, 180, 0, 1},    {"title", 50, 140, 0, 2},
    };
    const double symbol_width = 24;
    for (size_t i = 0; i < G_N_ELEMENTS(cells); i++) {
        const bool is_title = g_str_equal(cells[i].field, "title");
        const char *entry = element_get(block->fields, cells[i].field);
        draw_cell(drawing, cell_at(box, cells[i].from, cells[i].to, cells[i].row, cells[i].rows),
                  _(schema_element(ELEMENT_BLOCK)
                        ->fields[schema_find_field(ELEMENT_BLOCK, cells[i].field)]
                        .title),
                  is_title && *entry == '\0' ? block->title : entry,
                  is_title ? TITLE_HEIGHT : ENTRY_HEIGHT);
    }
    g_autofree char *caption = g_strdup_printf(_("Scale; sizes in %s"), block->unit);
    draw_cell(drawing, cell_at(box, symbol_width, cells[0].to, 0, 1), caption, block->scale,
              ENTRY_HEIGHT);
    draw_projection_symbol(drawing, box2_centre(cell_at(box, 0, symbol_width, 0, 1)),
                           block->is_third_angle);
    drawing_add_box(drawing, FRAME, box);
}

void border_draw(Drawing *drawing, Vec2 paper, const TitleBlock *block)
{
    drawing_add_box(drawing, FRAME, border_frame(paper));
    drawing_add_box(drawing, RULE, box2_widen(border_frame(paper), ZONE_BAND));
    draw_zones(drawing, paper, false);
    draw_zones(drawing, paper, true);
    draw_title_block(drawing, border_title_block(paper), block);
}
