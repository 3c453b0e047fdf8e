#include "lesson/telling/seen-runs.h"

#include "geometry/polyline.h"
#include "projection/sight.h"

/* A share of the objects' size, for half the length of an arc. */
static const double SHORT_ARC = 0.01;

/* More points than this are named in the seen runs only where the runs need them. */
enum {
    MOST_NAMED_IN_RUNS = 8
};

static bool is_seen(const Teller *teller, const CurveArc *arc, int view)
{
    return sight_reaches(teller->builder->lesson->part, arc->middle,
                         monge_toward(teller->monge, view));
}

static bool is_short(const Teller *teller, const CurveArc *arc)
{
    return arc_to_nearer_end(arc) < SHORT_ARC * teller->monge->layout->size;
}

/* Whether each arc of a branch is seen (bool). A ray would only graze beside a point of `changes`,
 * so a short arc there goes with its neighbour at the other end. */
static GArray *sights_of(const Teller *teller, const GArray *branch, int view, GPtrArray *changes)
{
    GArray *seen = g_array_new(FALSE, FALSE, sizeof(bool));
    for (guint i = 0; i < branch->len; i++) {
        const CurveArc *arc = arc_at(branch, i);
        const bool begins = g_ptr_array_find(changes, arc->ends[0], NULL);
        const bool ends = g_ptr_array_find(changes, arc->ends[1], NULL);
        const CurveArc *neighbour =
            arc_at(branch, (i + (begins ? 1 : branch->len - 1)) % branch->len);
        if (begins != ends && is_short(teller, arc) &&
            neighbour->ends[!begins] == arc->ends[begins])
            arc = neighbour;
        g_array_append_vals(seen, (bool[]){is_seen(teller, arc, view)}, 1);
    }
    return seen;
}

/* Two ends alone would not say which way a run goes, so it gets a point near its middle. */
static OrderDetail detail_for(const GArray *arcs, guint first, guint end)
{
    const GArray *last = arc_at(arcs, end - 1)->points;
    const double chord = vec3_distance(polyline_point(arc_at(arcs, first)->points, 0),
                                       polyline_point(last, last->len - 1));
    return chord > 0 ? (OrderDetail){2, chord / 3} : ORDER_OF_KEYS;
}

/* A closed branch is walked from a hidden arc, so that no seen run is cut in two. */
static void add_seen_runs(GArray *branch, GArray *seen, Order *order)
{
    const bool is_closed = arc_at(branch, 0)->ends[0] == arc_at(branch, branch->len - 1)->ends[1];
    for (guint i = 0; is_closed && i < branch->len && g_array_index(seen, bool, 0); i++) {
        const CurveArc first = *arc_at(branch, 0);
        g_array_append_val(g_array_remove_index(branch, 0), first);
        g_array_append_vals(g_array_remove_index(seen, 0), (bool[]){true}, 1);
    }
    for (guint first = 0, end = 0; first < branch->len; first = ++end) {
        while (end < branch->len && g_array_index(seen, bool, end))
            end++;
        if (end > first)
            order_add_run(order, branch, first, end, detail_for(branch, first, end));
    }
}

Order seen_runs_of(const Teller *teller, const GArray *arcs, int view, GPtrArray *changes)
{
    Order order = order_new();
    for (guint first = 0, end = 0; first < arcs->len; first = end) {
        end = arcs_end_of_branch(arcs, first);
        g_autoptr(GArray) branch = g_array_new(FALSE, FALSE, sizeof(CurveArc));
        g_array_append_vals(branch, arc_at(arcs, first), end - first);
        g_autoptr(GArray) seen = sights_of(teller, branch, view, changes);
        add_seen_runs(branch, seen, &order);
    }
    order_thin_out(&order, teller, view, MOST_NAMED_IN_RUNS);
    return order;
}
