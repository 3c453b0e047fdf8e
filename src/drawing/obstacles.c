#include "drawing/obstacles.h"

#include "drawing/viewport.h"

/* In millimetres. */
static const double FLATTENING_REACH = 1e5;
static const double FLATTENING_INK = 7;

/* A straight piece of an item. The n-th also sums up a batch: itself and those just before it, as
 * many in all as the largest power of two that divides n. A search goes from the last to the first
 * and leaps over every batch that cannot matter, as in a Fenwick tree. */
typedef struct {
    Vec2 from, to;
    double gap;
    Box2 batch_box;
    double batch_gap; /* the largest */
} Obstacle;

struct Obstacles {
    const Drawing *drawing;
    ItemGap gap_of;
    guint items_read;
    GArray *all; /* Obstacle */
};

Obstacles *obstacles_new(const Drawing *drawing, ItemGap gap_of)
{
    Obstacles *obstacles = g_new(Obstacles, 1);
    *obstacles = (Obstacles){drawing, gap_of, 0, g_array_new(FALSE, FALSE, sizeof(Obstacle))};
    return obstacles;
}

void obstacles_free(Obstacles *obstacles)
{
    g_array_unref(obstacles->all);
    g_free(obstacles);
}

/* Here and below, `n` counts from 1. */
static const Obstacle *nth(const Obstacles *obstacles, guint n)
{
    return &g_array_index(obstacles->all, Obstacle, n - 1);
}

static guint batch_length(guint n)
{
    return n & (~n + 1);
}

static void add_line(Obstacles *obstacles, Vec2 from, Vec2 to, double gap)
{
    const guint n = obstacles->all->len + 1;
    Obstacle added = {from, to, gap, box2_include(box2_include(BOX2_EMPTY, from), to), gap};
    for (guint back = 1; back < batch_length(n); back *= 2) {
        added.batch_box = box2_hull(added.batch_box, nth(obstacles, n - back)->batch_box);
        added.batch_gap = fmax(added.batch_gap, nth(obstacles, n - back)->batch_gap);
    }
    g_array_append_val(obstacles->all, added);
}

/* A text counts as its box. */
static void add_item(Obstacles *obstacles, const Item *item)
{
    const Drawing *drawing = obstacles->drawing;
    const double gap = obstacles->gap_of(item);
    for (int i = 0; item->kind == ITEM_TEXT && i < 4; i++)
        add_line(obstacles, drawing_text_corner(drawing, item, i),
                 drawing_text_corner(drawing, item, (i + 1) % 4), gap);
    if (item->kind >= ITEM_MARK)
        return;

    const Interval all = {-FLATTENING_REACH, FLATTENING_REACH};
    g_autoptr(GArray) strokes = g_array_new(FALSE, FALSE, sizeof(Stroke));
    viewport_flatten(&(Viewport){{all, all}, {0, 0}, 1, FLATTENING_INK}, drawing, item, strokes);
    for (guint i = 0; i < strokes->len; i++) {
        /* A device's y runs down. */
        const Stroke *stroke = &g_array_index(strokes, Stroke, i);
        add_line(obstacles, (Vec2){stroke->from.x, -stroke->from.y},
                 (Vec2){stroke->to.x, -stroke->to.y}, gap);
    }
}

static void read_new_items(Obstacles *obstacles)
{
    while (obstacles->items_read < obstacles->drawing->items->len)
        add_item(obstacles, drawing_item(obstacles->drawing, obstacles->items_read++));
}

static double height_of(const Obstacle *obstacle, const Frame2 *frame, Interval span)
{
    const Vec2 from = frame2_local(frame, obstacle->from);
    const Vec2 run = vec2_sub(frame2_local(frame, obstacle->to), from);
    const Interval over = interval_meet(
        (Interval){0, 1}, box2_shares_within((Box2){span, INTERVAL_WHOLE}, from, run));
    return over.lo <= over.hi ? from.y + fmax(over.lo * run.y, over.hi * run.y) + obstacle->gap
                              : -INFINITY;
}

double obstacles_height_over(Obstacles *obstacles, const Frame2 *frame, Interval span, double least)
{
    read_new_items(obstacles);
    double height = least;
    for (guint n = obstacles->all->len; n > 0;) {
        const Obstacle *obstacle = nth(obstacles, n);
        const Box2 batch = box2_shift(obstacle->batch_box, vec2_scale(frame->origin, -1));
        const bool matters = interval_overlaps(box2_dot(batch, frame->x), span) &&
                             box2_dot(batch, frame->y).hi + obstacle->batch_gap > height;
        if (matters)
            height = fmax(height, height_of(obstacle, frame, span));
        n -= matters ? 1 : batch_length(n);
    }
    return height;
}

bool obstacles_come_within(Obstacles *obstacles, Vec2 centre, double reach)
{
    read_new_items(obstacles);
    for (guint n = obstacles->all->len; n > 0;) {
        const Obstacle *obstacle = nth(obstacles, n);
        const bool matters = box2_holds(box2_widen(obstacle->batch_box, reach), centre);
        if (matters && vec2_distance_to_segment(centre, obstacle->from, obstacle->to) < reach)
            return true;
        n -= matters ? 1 : batch_length(n);
    }
    return false;
}
