#include "drawing/clutter.h"

static const double CELL_INK = 0.5;
static const double BORDER_INK = 5;

enum {
    MAX_CELLS_ACROSS = 2500,
    WEIGHT_FADED = 1,
    WEIGHT_LINE = 4,
    WEIGHT_MARK = 40,
};

struct Clutter {
    Vec2 corner;
    double cell;
    int columns, rows;
    guint8 *cells; /* the weight of each, row by row */
};

static int column_of(const Clutter *clutter, double x)
{
    const double column = (x - clutter->corner.x) / clutter->cell;
    return (int)CLAMP(column, 0, clutter->columns - 1);
}

static int row_of(const Clutter *clutter, double y)
{
    const double row = (y - clutter->corner.y) / clutter->cell;
    return (int)CLAMP(row, 0, clutter->rows - 1);
}

static guint8 *cell_at(const Clutter *clutter, int column, int row)
{
    return &clutter->cells[(gsize)row * (gsize)clutter->columns + (gsize)column];
}

static void stamp_box(Clutter *clutter, Vec2 from, Vec2 to, guint8 weight)
{
    for (int row = row_of(clutter, from.y); row <= row_of(clutter, to.y); row++) {
        for (int column = column_of(clutter, from.x); column <= column_of(clutter, to.x);
             column++) {
            guint8 *cell = cell_at(clutter, column, row);
            *cell = MAX(*cell, weight);
        }
    }
}

static void stamp(Clutter *clutter, Vec2 point, double reach, guint8 weight)
{
    stamp_box(clutter, (Vec2){point.x - reach, point.y - reach},
              (Vec2){point.x + reach, point.y + reach}, weight);
}

static void stamp_strokes(Clutter *clutter, const GArray *strokes, guint8 weight)
{
    for (guint i = 0; i < strokes->len; i++) {
        const Stroke *stroke = &g_array_index(strokes, Stroke, i);
        const int steps = 1 + (int)(vec2_distance(stroke->from, stroke->to) / clutter->cell);
        for (int k = 0; k <= steps; k++) {
            const Vec2 point = vec2_lerp(stroke->from, stroke->to, (double)k / steps);
            guint8 *cell = cell_at(clutter, column_of(clutter, point.x), row_of(clutter, point.y));
            *cell = MAX(*cell, weight);
        }
    }
}

static void stamp_items(Clutter *clutter, const Drawing *drawing, const Viewport *viewport,
                        const Style *style)
{
    g_autoptr(GArray) strokes = g_array_new(FALSE, FALSE, sizeof(Stroke));
    for (guint i = 0; i < drawing->items->len; i++) {
        const Item *item = drawing_item(drawing, i);
        if (item->kind == ITEM_MARK) {
            for (guint k = 0; k < item->count; k++)
                stamp(clutter, viewport_to_device(viewport, drawing_points(drawing, item)[k]),
                      viewport->ink * style_mark_radius(style, item),
                      item->shape == MARK_SPECK ? WEIGHT_LINE : WEIGHT_MARK);
        } else if (item->kind == ITEM_TEXT) {
            const Box2 box = drawing_item_box(drawing, item);
            stamp_box(clutter, viewport_to_device(viewport, (Vec2){box.x.lo, box.y.hi}),
                      viewport_to_device(viewport, (Vec2){box.x.hi, box.y.lo}), WEIGHT_MARK);
        } else if (item->kind != ITEM_LABEL) {
            viewport_flatten(viewport, drawing, item, strokes);
            stamp_strokes(clutter, strokes, item->is_faded ? WEIGHT_FADED : WEIGHT_LINE);
        }
    }
}

/* With a clear border, whose cells stand for all that lies beyond. */
static Box2 inked_area(const Drawing *drawing, const Viewport *viewport)
{
    const Box2 box = drawing_box(drawing);
    const Vec2 from = viewport_to_device(viewport, (Vec2){box.x.lo, box.y.hi});
    const Vec2 to = viewport_to_device(viewport, (Vec2){box.x.hi, box.y.lo});
    const Box2 area = viewport->area;
    const double border = BORDER_INK * viewport->ink;
    return (Box2){{interval_clamp(area.x, from.x - border), interval_clamp(area.x, to.x + border)},
                  {interval_clamp(area.y, from.y - border), interval_clamp(area.y, to.y + border)}};
}

Clutter *clutter_new(const Drawing *drawing, const Viewport *viewport, const Style *style)
{
    const Box2 area = inked_area(drawing, viewport);
    Clutter *clutter = g_new(Clutter, 1);
    clutter->corner = (Vec2){area.x.lo, area.y.lo};
    clutter->cell = fmax(CELL_INK * viewport->ink, box2_diagonal(area) / MAX_CELLS_ACROSS);
    clutter->columns = 2 + (int)(interval_width(area.x) / clutter->cell);
    clutter->rows = 2 + (int)(interval_width(area.y) / clutter->cell);
    clutter->cells = g_new0(guint8, (gsize)clutter->columns * (gsize)clutter->rows);
    stamp_items(clutter, drawing, viewport, style);
    return clutter;
}

void clutter_free(Clutter *clutter)
{
    g_free(clutter->cells);
    g_free(clutter);
}

guint clutter_under(const Clutter *clutter, Box2 box)
{
    const int left = column_of(clutter, box.x.lo);
    const int width = column_of(clutter, box.x.hi) + 1 - left;
    const int bottom = row_of(clutter, box.y.hi);
    guint sum = 0;
    for (int row = row_of(clutter, box.y.lo); row <= bottom; row++) {
        const guint8 *cells = cell_at(clutter, left, row);
        for (int i = 0; i < width; i++)
            sum += cells[i];
    }
    return sum;
}
