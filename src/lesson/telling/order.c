#include "lesson/telling/order.h"

#include "lesson/telling/names.h"

/* A run has every point up to this many arcs, and else only those of the first auxiliary. */
enum {
    MOST_ARCS_IN_FULL = 10,
    POINTS_PER_LINE = 20,
};

/* An ordinary point is left out sooner than a key point that has so many times less room. */
static const double KEY_POINT_S_WORTH = 3;

Order order_new(void)
{
    return (Order){g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref)};
}

void order_clear(Order *order)
{
    g_ptr_array_unref(order->runs);
}

static GPtrArray *run_at(const Order *order, guint index)
{
    return g_ptr_array_index(order->runs, index);
}

/* How far a point is from the nearest key point of a run of arcs. */
static double distance_to_keys(const GArray *arcs, guint first, guint end, Vec3 point)
{
    double least = INFINITY;
    for (guint i = 2 * first; i < 2 * end; i++) {
        const Find *find = arc_at(arcs, i / 2)->ends[i % 2];
        if (find_is_key(find))
            least = fmin(least, vec3_distance(find->spot.at, point));
    }
    return least;
}

void order_add_run(Order *order, const GArray *arcs, guint first, guint end, OrderDetail detail)
{
    guint keys = 0;
    for (guint i = first; i < end; i++)
        keys += find_is_key(arc_at(arcs, i)->ends[1]);
    /* However small a loop is, two names do not say which way round it goes. */
    if (arc_at(arcs, first)->ends[0] == arc_at(arcs, end - 1)->ends[1] && keys <= 2)
        detail.spacing = 0;
    GPtrArray *run = g_ptr_array_new();
    for (guint i = first; i <= end; i++) {
        Find *find = i < end ? arc_at(arcs, i)->ends[0] : arc_at(arcs, i - 1)->ends[1];
        const bool helps =
            keys < detail.fewest_keys && find != NULL && run->len > 0 &&
            (end - first <= MOST_ARCS_IN_FULL || detail.fewest_keys == G_MAXUINT ||
             find->probe.index == 0) &&
            vec3_distance(find->spot.at, finds_at(run, run->len - 1)->spot.at) >= detail.spacing &&
            distance_to_keys(arcs, first, end, find->spot.at) >= detail.spacing;
        /* A circle through two points needs no way back. */
        const bool is_idle = i == end && end - first == 2 && find == arc_at(arcs, first)->ends[0];
        if (find != NULL && !is_idle && (find_is_key(find) || helps || i == first || i == end))
            g_ptr_array_add(run, find);
    }
    g_ptr_array_add(order->runs, run);
}

void order_link_runs(Order *order)
{
    for (guint i = order->runs->len; i > 1; i--) {
        GPtrArray *before = run_at(order, i - 2);
        GPtrArray *run = run_at(order, i - 1);
        if (before->len == 0 || run->len == 0 ||
            finds_at(before, before->len - 1) != finds_at(run, 0))
            continue;
        g_ptr_array_remove_index(run, 0);
        g_ptr_array_extend(before, run, NULL, NULL);
        g_ptr_array_remove_index(order->runs, i - 1);
    }
}

void order_add_finds(const Order *order, GPtrArray *finds)
{
    for (guint i = 0; i < order->runs->len; i++)
        for (guint k = 0; k < run_at(order, i)->len; k++)
            if (!g_ptr_array_find(finds, finds_at(run_at(order, i), k), NULL))
                g_ptr_array_add(finds, finds_at(run_at(order, i), k));
}

GPtrArray *order_finds(const Order *order)
{
    GPtrArray *finds = g_ptr_array_new();
    order_add_finds(order, finds);
    return finds;
}

/* What would be lost with the point at this place of a run: the room that its name has, and the
 * length of the gap that it would leave. */
static double worth_of(const Teller *teller, int view, const GPtrArray *named, const GPtrArray *run,
                       guint place)
{
    const Find *find = finds_at(run, place);
    const Line sight = {find->spot.at, monge_toward(teller->monge, view)};
    const bool shows_the_way = solution_is_double(teller->solution, finds_at(run, place - 1)) &&
                               solution_is_double(teller->solution, finds_at(run, place + 1));
    if (shows_the_way || solution_is_double(teller->solution, find) ||
        (find->probe.reason == REASON_EDGE && solution_has_polyhedron(teller->solution)))
        return INFINITY;
    double room = INFINITY;
    for (guint i = 0; i < named->len; i++)
        if (finds_at(named, i) != find)
            room = fmin(room, vec3_length(line_offset(sight, finds_at(named, i)->spot.at)));
    const double gap = vec3_distance(finds_at(run, place - 1)->spot.at, find->spot.at) +
                       vec3_distance(find->spot.at, finds_at(run, place + 1)->spot.at);
    return (room + gap / 4) * (find_is_key(find) ? KEY_POINT_S_WORTH : 1);
}

/* Returns whether there was a point to spare. */
static bool leave_one_out(Order *order, const Teller *teller, int view, const GPtrArray *named)
{
    GPtrArray *from = NULL;
    guint place = 0;
    double least = INFINITY;
    for (guint i = 0; i < order->runs->len; i++) {
        GPtrArray *run = run_at(order, i);
        const bool is_closed = run->len > 0 && finds_at(run, 0) == finds_at(run, run->len - 1);
        for (guint k = 1; k + 1 < run->len && run->len > FEWEST_KEYS_IN_ORDER + 2U * is_closed;
             k++) {
            const double worth = worth_of(teller, view, named, run, k);
            if (worth < least) {
                least = worth;
                from = run;
                place = k;
            }
        }
    }
    if (from != NULL)
        g_ptr_array_remove_index(from, place);
    return from != NULL;
}

void order_thin_out(Order *order, const Teller *teller, int view, guint most)
{
    for (bool goes_on = true; goes_on;) {
        g_autoptr(GPtrArray) named = order_finds(order);
        goes_on = named->len > most && leave_one_out(order, teller, view, named);
    }
}

char *order_dup_table(const Order *order)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < order->runs->len; i++) {
        for (guint k = 0; k < run_at(order, i)->len; k++) {
            g_string_append(text, k > 0 ? "–" : "");
            g_string_append(text, k % POINTS_PER_LINE == 0 && text->len > 0 ? "\n" : "");
            g_string_append(text, spoken_name(finds_at(run_at(order, i), k)->label).text);
        }
    }
    return g_string_free(text, FALSE);
}

char *order_dup_text(const Order *order)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < order->runs->len; i++)
        for (guint k = 0; k < run_at(order, i)->len; k++)
            g_string_append_printf(text, "%s%s",
                                   k > 0           ? "–"
                                   : text->len > 0 ? "; "
                                                   : "",
                                   spoken_name(finds_at(run_at(order, i), k)->label).text);
    return g_string_free(text, FALSE);
}
