#include "drawing/reveal.h"

static double item_length(const Drawing *drawing, const Item *item)
{
    const Vec2 *points = drawing_points(drawing, item);
    double length = item->kind == ITEM_ARC ? item->radius * interval_width(item->angles) : 0;
    for (guint i = 1; i < item->count && item->kind < ITEM_MARK; i++)
        length += vec2_distance(points[i - 1], points[i]);
    /* A carried distance takes as long as its way. */
    return item->is_carried ? length + vec2_distance(*drawing_points(drawing, item - 1), *points)
                            : length;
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

/* The compass's arm, from the centre to where the arc has come. */
static void add_arm(const Drawing *drawing, const Item *arc, double length, Drawing *shown)
{
    const Vec2 centre = *drawing_points(drawing, arc);
    drawing_add_line(
        shown, (Ink){ROLE_CONSTRUCTION, OWNER_NONE}, centre,
        vec2_step(centre, vec2_polar(arc->angles.lo + length / arc->radius), arc->radius));
    drawing_add_mark(shown, OWNER_NONE, MARK_DOT, centre);
}

/* The distance on its way, turning as it goes. */
static void add_carrying(const Drawing *drawing, const Item *item, double share, Drawing *shown)
{
    const Vec2 *taken = drawing_points(drawing, item - 1);
    const Vec2 *laid = drawing_points(drawing, item);
    const Vec2 from = vec2_sub(taken[1], taken[0]);
    const Vec2 to = vec2_sub(laid[1], laid[0]);
    const Vec2 start = vec2_lerp(taken[0], laid[0], share);
    const double angle =
        atan2(from.y, from.x) + share * atan2(vec2_cross(from, to), vec2_dot(from, to));
    drawing_add_line(shown, item->ink, start, vec2_step(start, vec2_polar(angle), vec2_length(to)));
}

static void add_unfinished(const Drawing *drawing, const Item *item, double length, Drawing *shown)
{
    if (item->is_carried)
        add_carrying(drawing, item, length / item_length(drawing, item), shown);
    else
        add_start_of(drawing, *item, length, shown);
    if (item->kind == ITEM_ARC)
        add_arm(drawing, item, length, shown);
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
            add_unfinished(drawing, item, left, shown);
        else if (item->kind != ITEM_LABEL)
            drawing_add(shown, item, drawing_points(drawing, item));
        left -= MAX(length, mark);
    }
}
