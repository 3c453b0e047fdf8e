#include "drawing/drawing.h"

enum {
    STRING_BLOCK = 256,
    MAX_MERGED_LABELS = 4,
};

/* In heights of a capital. */
static const double LINE_PITCH = 1.7;
static const double LETTER_WIDTH = 0.88;

Drawing *drawing_new(void)
{
    Drawing *drawing = g_new(Drawing, 1);
    *drawing =
        (Drawing){g_array_new(FALSE, FALSE, sizeof(Item)), g_array_new(FALSE, FALSE, sizeof(Vec2)),
                  g_string_chunk_new(STRING_BLOCK), 0, 0};
    return drawing;
}

void drawing_free(Drawing *drawing)
{
    g_array_unref(drawing->items);
    g_array_unref(drawing->points);
    g_string_chunk_free(drawing->strings);
    g_free(drawing);
}

void drawing_add(Drawing *drawing, const Item *item, const Vec2 *points)
{
    if (item->count == 0)
        return;
    Item copy = *item;
    copy.view = drawing->view;
    copy.tag = item->tag != 0 ? item->tag : drawing->tag;
    copy.first = drawing->points->len;
    copy.markup =
        item->markup != NULL ? g_string_chunk_insert(drawing->strings, item->markup) : NULL;
    g_array_append_vals(drawing->points, points, item->count);
    g_array_append_val(drawing->items, copy);
}

void drawing_add_path(Drawing *drawing, Ink ink, const Vec2 *points, guint count)
{
    drawing_add(drawing, &(Item){.kind = ITEM_PATH, .ink = ink, .count = count}, points);
}

void drawing_add_line(Drawing *drawing, Ink ink, Vec2 from, Vec2 to)
{
    drawing_add_path(drawing, ink, (Vec2[]){from, to}, 2);
}

void drawing_add_arrow(Drawing *drawing, Ink ink, Vec2 from, Vec2 to)
{
    drawing_add(drawing, &(Item){.kind = ITEM_ARROW, .ink = ink, .count = 2}, (Vec2[]){from, to});
}

void drawing_add_arc(Drawing *drawing, Ink ink, Vec2 centre, double radius, Interval angles)
{
    drawing_add(
        drawing,
        &(Item){.kind = ITEM_ARC, .ink = ink, .count = 1, .radius = radius, .angles = angles},
        &centre);
}

void drawing_add_mark(Drawing *drawing, Owner owner, MarkShape shape, Vec2 point)
{
    drawing_add(
        drawing,
        &(Item){.kind = ITEM_MARK, .ink = {ROLE_CONSTRUCTION, owner}, .count = 1, .shape = shape},
        &point);
}

void drawing_add_label(Drawing *drawing, Owner owner, const char *markup, const Vec2 *anchors,
                       guint count)
{
    drawing_add(drawing,
                &(Item){.kind = ITEM_LABEL,
                        .ink = {ROLE_CONSTRUCTION, owner},
                        .count = count,
                        .markup = markup},
                anchors);
}

void drawing_add_box(Drawing *drawing, Ink ink, Box2 box)
{
    const Vec2 corners[] = {{box.x.lo, box.y.lo},
                            {box.x.hi, box.y.lo},
                            {box.x.hi, box.y.hi},
                            {box.x.lo, box.y.hi},
                            {box.x.lo, box.y.lo}};
    drawing_add_path(drawing, ink, corners, G_N_ELEMENTS(corners));
}

void drawing_add_text(Drawing *drawing, Role role, const char *text, Vec2 at, Lettering lettering)
{
    const Vec2 up = vec2_perpendicular(vec2_polar(lettering.angle));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (int i = 0; lines[i] != NULL; i++) {
        const Item item = {.kind = ITEM_TEXT,
                           .ink = {role, OWNER_NONE},
                           .count = *lines[i] != '\0',
                           .lettering = lettering,
                           .markup = g_strdelimit(lines[i], "\r\t", ' ')};
        drawing_add(drawing, &item,
                    (Vec2[]){vec2_step(at, up, -i * LINE_PITCH * lettering.height)});
    }
}

double lettering_width(const char *text, double height)
{
    return LETTER_WIDTH * height * (double)g_utf8_strlen(text, -1);
}

Vec2 drawing_text_corner(const Drawing *drawing, const Item *item, int corner)
{
    const Lettering *lettering = &item->lettering;
    const double width = fmin(lettering_width(item->markup, lettering->height),
                              lettering->room > 0 ? lettering->room : INFINITY);
    const Vec2 along = vec2_polar(lettering->angle);
    const Vec2 foot = vec2_step(*drawing_points(drawing, item), along,
                                ((corner == 1 || corner == 2) - lettering->anchor) * width);
    return vec2_step(foot, vec2_perpendicular(along), (corner >= 2) * lettering->height);
}

Box2 drawing_item_box(const Drawing *drawing, const Item *item)
{
    const Vec2 *points = drawing_points(drawing, item);
    if (item->kind == ITEM_ARC)
        return (Box2){
            interval_shift(interval_scale(interval_cos(item->angles), item->radius), points[0].x),
            interval_shift(interval_scale(interval_sin(item->angles), item->radius), points[0].y)};
    Box2 box = BOX2_EMPTY;
    for (guint i = 0; i < item->count; i++)
        box = box2_include(box, points[i]);
    for (int corner = 0; corner < 4 && item->kind == ITEM_TEXT; corner++)
        box = box2_include(box, drawing_text_corner(drawing, item, corner));
    return box;
}

Box2 drawing_box(const Drawing *drawing)
{
    Box2 box = BOX2_EMPTY;
    for (guint i = 0; i < drawing->items->len; i++)
        box = box2_hull(box, drawing_item_box(drawing, drawing_item(drawing, i)));
    return box;
}

void drawing_append(Drawing *drawing, const Drawing *other, Vec2 shift)
{
    const guint first = drawing->points->len;
    for (guint i = 0; i < other->items->len; i++)
        drawing_add(drawing, drawing_item(other, i), drawing_points(other, drawing_item(other, i)));
    for (guint i = first; i < drawing->points->len; i++)
        g_array_index(drawing->points, Vec2, i) =
            vec2_add(g_array_index(drawing->points, Vec2, i), shift);
}

static bool label_one_spot(const Drawing *drawing, const Item *a, const Item *b, double nearness)
{
    return a->kind == ITEM_LABEL && b->kind == ITEM_LABEL && a->count == 1 && b->count == 1 &&
           a->view == b->view &&
           vec2_distance(*drawing_points(drawing, a), *drawing_points(drawing, b)) <= nearness;
}

static void absorb_later_labels(Drawing *drawing, guint index, double nearness)
{
    g_autoptr(GString) markup = g_string_new(drawing_item(drawing, index)->markup);
    guint merged = 1;
    for (guint k = index + 1; k < drawing->items->len;) {
        if (!label_one_spot(drawing, drawing_item(drawing, index), drawing_item(drawing, k),
                            nearness)) {
            k++;
            continue;
        }
        if (++merged <= MAX_MERGED_LABELS)
            g_string_append_printf(markup, "≡%s", drawing_item(drawing, k)->markup);
        g_array_remove_index(drawing->items, k);
    }
    if (merged > MAX_MERGED_LABELS)
        g_string_append(markup, "…");
    g_array_index(drawing->items, Item, index).markup =
        g_string_chunk_insert(drawing->strings, markup->str);
}

void drawing_merge_labels(Drawing *drawing, double nearness)
{
    for (guint i = 0; i < drawing->items->len; i++)
        if (drawing_item(drawing, i)->kind == ITEM_LABEL)
            absorb_later_labels(drawing, i, nearness);
}

static bool is_centre_line(const Item *item)
{
    return item->kind == ITEM_PATH && item->count == 2 && item->ink.role == ROLE_CENTRE;
}

/* Lengthens `line` to cover `other`, if the two overlap. */
static bool absorb_line(Vec2 line[2], const Vec2 other[2], double nearness)
{
    const Vec2 origin = line[0];
    const Vec2 along = vec2_unit(vec2_sub(line[1], origin));
    const Interval own = {0, vec2_distance(origin, line[1])};
    const Interval its = interval_between(vec2_dot(vec2_sub(other[0], origin), along),
                                          vec2_dot(vec2_sub(other[1], origin), along));
    if (own.hi == 0 || !interval_overlaps(own, its) ||
        fabs(vec2_cross(along, vec2_sub(other[0], origin))) +
                fabs(vec2_cross(along, vec2_sub(other[1], origin))) >
            nearness)
        return false;
    line[0] = vec2_step(origin, along, interval_hull(own, its).lo);
    line[1] = vec2_step(origin, along, interval_hull(own, its).hi);
    return true;
}

void drawing_merge_centre_lines(Drawing *drawing, double nearness)
{
    for (guint i = 0; i < drawing->items->len; i++) {
        for (guint k = drawing->items->len - 1; k > i && is_centre_line(drawing_item(drawing, i));
             k--) {
            const Item *line = drawing_item(drawing, i);
            const Item *other = drawing_item(drawing, k);
            if (is_centre_line(other) && other->view == line->view &&
                absorb_line(drawing_points(drawing, line), drawing_points(drawing, other),
                            nearness))
                g_array_remove_index(drawing->items, k);
        }
    }
}
