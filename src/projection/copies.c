#include "projection/copies.h"

#include "geometry/order.h"
#include "geometry/polyline.h"

/* A line is compared with at most this many nearer ones whose pictures have its centre. */
enum {
    MOST_COMPARED = 8
};

typedef struct {
    double key; /* the same for lines whose pictures have one centre, and rarely for others */
    double depth;
    guint line;
} Entry;

static Entry entry_of(const GArray *picture, guint line, double margin)
{
    const Vec3 odd = ODD_DIRECTION;
    Vec3 sum = {0, 0, 0};
    for (guint i = 0; i < picture->len; i++)
        sum = vec3_add(sum, polyline_point(picture, i));
    return (Entry){round((odd.x * sum.x + odd.y * sum.y) / picture->len / margin),
                   sum.z / picture->len, line};
}

static int compare_entries(gconstpointer first, gconstpointer second)
{
    const Entry *a = first;
    const Entry *b = second;
    return a->key != b->key ? compare_numbers(a->key, b->key) : compare_numbers(b->depth, a->depth);
}

static bool lies_behind(const GArray *picture, const GArray *nearer, bool is_reversed,
                        double margin)
{
    for (guint i = 0; i < picture->len; i++) {
        const Vec3 point = polyline_point(picture, i);
        const Vec3 other = polyline_point(nearer, is_reversed ? picture->len - 1 - i : i);
        if (point.z > other.z + margin || metric_distance(METRIC_PICTURE, point, other) > margin)
            return false;
    }
    return true;
}

static bool is_copy(const GArray *lines, const GPtrArray *pictures, guint line, guint nearer,
                    double margin)
{
    const GArray *both[] = {g_ptr_array_index(pictures, line), g_ptr_array_index(pictures, nearer)};
    return view_line(lines, line)->kind == view_line(lines, nearer)->kind &&
           both[0]->len == both[1]->len &&
           (lies_behind(both[0], both[1], false, margin) ||
            lies_behind(both[0], both[1], true, margin));
}

GArray *copies_drop(const GArray *lines, const View *view, double margin)
{
    g_autoptr(GPtrArray) pictures = view_pictures_of(view, lines);
    g_autoptr(GArray) entries = g_array_sized_new(FALSE, FALSE, sizeof(Entry), lines->len);
    for (guint i = 0; i < lines->len; i++)
        g_array_append_vals(entries, (Entry[]){entry_of(g_ptr_array_index(pictures, i), i, margin)},
                            1);
    g_array_sort(entries, compare_entries);

    g_autofree bool *is_dropped = g_new0(bool, lines->len + 1);
    guint count = 0; /* the entries that are kept move to the front */
    for (guint i = 0; i < entries->len; i++) {
        const Entry entry = g_array_index(entries, Entry, i);
        for (guint back = 1; back <= MIN(count, MOST_COMPARED) && !is_dropped[entry.line]; back++) {
            const Entry *nearer = &g_array_index(entries, Entry, count - back);
            is_dropped[entry.line] = nearer->key == entry.key &&
                                     is_copy(lines, pictures, entry.line, nearer->line, margin);
        }
        if (!is_dropped[entry.line])
            g_array_index(entries, Entry, count++) = entry;
    }

    GArray *kept = view_lines_new();
    for (guint i = 0; i < lines->len; i++) {
        if (is_dropped[i])
            continue;
        g_array_ref(view_line(lines, i)->curve.points);
        g_array_append_vals(kept, view_line(lines, i), 1);
    }
    return kept;
}
