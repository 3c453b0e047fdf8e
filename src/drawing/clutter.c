#include "drawing/clutter.h"

static const double CELL_INK = 0.5;

enum {
    MAX_CELLS_ACROSS = 2500,
    WEIGHT_FADED = 1,
    WEIGHT_LINE = 4,
    WEIGHT_MARK = 40,
};

/* Each cell first holds its own weight, and then the sum of all above and left of it. Row and
 * column 0 stay empty. */
struct Clutter {
    Vec2 corner;
    double cell;
    int columns, rows;
    guint *cells;
};

static int column_of(const Clutter *clutter, double x)
{
    const double column = 1 + (x - clutter->corner.x) / clutter->cell;
    return (int)CLAMP(column, 1, clutter->columns - 1);
}

static int row_of(const Clutter *clutter, double y)
{
    const double row = 1 + (y - clutter->corner.y) / clutter->cell;
    return (int)CLAMP(row, 1, clutter->rows - 1);
}

static guint *cell_at(const Clutter *clutter, int column, int row)
{
    return &clutter->cells[(gsize)row * (gsize)clutter->columns + (gsize)column];
}

static void stamp_box(Clutter *clutter, Vec2 from, Vec2 to, guint weight)
{
    for (int row = row_of(clutter, from.y); row <= row_of(clutter, to.y); row++) {
        for (int column = column_of(clutter, from.x); column <= column_of(clutter, to.x);
             column++) {
            guint *cell = cell_at(clutter, column, row);
            *cell = MAX(*cell, weight);
        }
    }
}

static void stamp(Clutter *clutter, Vec2 point, double reach, guint weight)
{
    stamp_box(clutter, (Vec2){point.x - reach, point.y - reach},
              (Vec2){point.x + reach, point.y + reach}, weight);
}

static void stamp_strokes(Clutter *clutter, const GArray *strokes, guint weight)
{
    for (guint i = 0; i < strokes->len; i++) {
        const Stroke *stroke = &g_array_index(strokes, Stroke, i);
        const int steps = 1 + (int)(vec2_distance(stroke->from, stroke->to) / clutter->cell);
        for (int k = 1; k <= steps; k++)
            stamp(clutter, vec2_lerp(stroke->from, stroke->to, (double)k / steps), 0, weight);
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

static void accumulate(Clutter *clutter)
{
    for (int row = 1; row < clutter->rows; row++) {
        guint *cells = cell_at(clutter, 0, row);
        const guint *above = cell_at(clutter, 0, row - 1);
        guint sum = 0;
        for (int column = 1; column < clutter->columns; column++) {
            sum += cells[column];
            cells[column] = sum + above[column];
        }
    }
}

Clutter *clutter_new(const Drawing *drawing, const Viewport *viewport, const Style *style)
{
    const Box2 area = viewport->area;
    Clutter *clutter = g_new(Clutter, 1);
    clutter->corner = (Vec2){area.x.lo, area.y.lo};
    clutter->cell = fmax(CELL_INK * viewport->ink, box2_diagonal(area) / MAX_CELLS_ACROSS);
    clutter->columns = 2 + (int)(interval_width(area.x) / clutter->cell);
    clutter->rows = 2 + (int)(interval_width(area.y) / clutter->cell);
    clutter->cells = g_new0(guint, (gsize)clutter->columns * (gsize)clutter->rows);
    stamp_items(clutter, drawing, viewport, style);
    accumulate(clutter);
    return clutter;
}

void clutter_free(Clutter *clutter)
{
    g_free(clutter->cells);
    g_free(clutter);
}

guint clutter_under(const Clutter *clutter, Box2 box)
{
    const int left = column_of(clutter, box.x.lo) - 1;
    const int right = column_of(clutter, box.x.hi);
    const int top = row_of(clutter, box.y.lo) - 1;
    const int bottom = row_of(clutter, box.y.hi);
    return *cell_at(clutter, right, bottom) - *cell_at(clutter, left, bottom) -
           *cell_at(clutter, right, top) + *cell_at(clutter, left, top);
}
