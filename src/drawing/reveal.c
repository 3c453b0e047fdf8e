#include "drawing/reveal.h"

static double item_length(const Drawing *drawing, const Item *item)
{
    const Vec2 *points = drawing_points(drawing, item);
    double length = item->kind == ITEM_ARC ? item->radius * interval_width(item->angles) : 0;
    for (guint i = 1; i < item->count && item->kind < ITEM_MARK; i++)
        length += vec2_distance(points[i - 1], points[i]);
    return length;
}

static void add_start_of(const Drawing *drawing, Item item, double length, Drawing *shown)
{
    g_autofree Vec2 *points = g_memdup2(drawing_points(drawing, &item), item.count * sizeof(Vec2));
    if (item.kind == ITEM_ARC)
        item.angles.hi = item.angles.lo + length / item.radius;
    for (guint i = 1; i < item.count; i++) {
        const double chord = vec2_distance(points[i - 1], points[i]);
        if (chord > length) {
            points[i] = vec2_lerp(points[i - 1], points[i], length / chord);
            item.count = i + 1;
        }
        length -= chord;
    }
    drawing_add(shown, &item, points);
}

/* A mark takes as long as a short line. */
void drawing_reveal(const Drawing *drawing, double share, Drawing *shown)
{
    const double mark_share = 0.02;
    const double mark =
        drawing->items->len > 0 ? mark_share * box2_diagonal(drawing_box(drawing)) : 0;
    double left = 0;
    for (guint i = 0; i < drawing->items->len; i++)
        left += share * MAX(item_length(drawing, drawing_item(drawing, i)), mark);
    for (guint i = 0; i < drawing->items->len && left > 0; i++) {
        const Item *item = drawing_item(drawing, i);
        const double length = item_length(drawing, item);
        shown->view = item->view;
        if (length > left)
            add_start_of(drawing, *item, left, shown);
        else if (item->kind != ITEM_LABEL)
            drawing_add(shown, item, drawing_points(drawing, item));
        left -= MAX(length, mark);
    }
}
