#include "drawing/drawing.h"

enum {
    STRING_BLOCK = 256,
    MAX_MERGED_LABELS = 4,
};

Drawing *drawing_new(void)
{
    Drawing *drawing = g_new(Drawing, 1);
    *drawing =
        (Drawing){g_array_new(FALSE, FALSE, sizeof(Item)), g_array_new(FALSE, FALSE, sizeof(Vec2)),
                  g_string_chunk_new(STRING_BLOCK), 0};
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
