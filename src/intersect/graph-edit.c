#include "intersect/graph-edit.h"

Vec3 graph_arc_point(const Graph *graph, const Arc *arc, guint index)
{
    if (index == 0 || index > arc->count)
        return graph_vertex(graph, arc->end[index > 0])->point;
    return g_array_index(graph->points, Vec3, arc->first + index - 1);
}

void graph_split_arc(Graph *graph, guint arc, guint chord, VertexId vertex)
{
    Arc *near = &g_array_index(graph->arcs, Arc, arc);
    const Arc far = {{vertex, near->end[1]},
                     near->first + chord,
                     near->count - chord,
                     near->touching,
                     near->is_on_border};
    near->end[1] = vertex;
    near->count = chord;
    g_array_append_val(graph->arcs, far);
}

void graph_attach(Graph *graph, VertexId vertex, double reach)
{
    const Vec3 point = graph_vertex(graph, vertex)->point;
    guint best_arc = G_MAXUINT;
    guint best_chord = 0;
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *arc = graph_arc(graph, i);
        for (guint k = 0;
             k <= arc->count && arc->end[0] != vertex && arc->end[1] != vertex && arc->is_on_border;
             k++) {
            const Vec3 from = graph_arc_point(graph, arc, k);
            const Vec3 to = graph_arc_point(graph, arc, k + 1);
            const double distance = vec3_distance_to_segment(point, from, to);
            if (distance <= reach && vec3_dot(vec3_sub(point, from), vec3_sub(point, to)) <= 0) {
                reach = distance;
                best_arc = i;
                best_chord = k;
            }
        }
    }
    if (best_arc != G_MAXUINT)
        graph_split_arc(graph, best_arc, best_chord, vertex);
}

static bool is_inside(Ball ball, Vec3 point)
{
    return vec3_distance(point, ball.centre) <= ball.radius;
}

/* Returns whether any of the arc is left. */
static bool pull_in(const Graph *graph, Arc *arc, Ball ball, VertexId centre)
{
    const bool inside[] = {is_inside(ball, graph_vertex(graph, arc->end[0])->point),
                           is_inside(ball, graph_vertex(graph, arc->end[1])->point)};
    while (inside[0] && arc->count > 0 && is_inside(ball, graph_arc_point(graph, arc, 1))) {
        arc->first++;
        arc->count--;
    }
    while (inside[1] && arc->count > 0 && is_inside(ball, graph_arc_point(graph, arc, arc->count)))
        arc->count--;
    for (int end = 0; end < 2; end++)
        arc->end[end] = inside[end] ? centre : arc->end[end];
    return !inside[0] || !inside[1] || arc->count > 0;
}

void graph_contract(Graph *graph, Ball ball)
{
    const VertexId centre = graph_add_vertex(graph, &(Vertex){.point = ball.centre});
    for (guint i = graph->arcs->len; i > 0; i--)
        if (!pull_in(graph, &g_array_index(graph->arcs, Arc, i - 1), ball, centre))
            g_array_remove_index_fast(graph->arcs, i - 1);
    for (VertexId id = 0; id < centre; id++) {
        Vertex *vertex = graph_vertex(graph, id);
        if (is_inside(ball, vertex->point)) {
            graph_vertex(graph, centre)->kinds |= vertex->kinds;
            vertex->is_dropped = true;
        }
    }
}

guint *graph_count_degrees(const Graph *graph)
{
    guint *degrees = g_new0(guint, graph->vertices->len + 1);
    for (guint i = 0; i < graph->arcs->len; i++) {
        degrees[graph_arc(graph, i)->end[0]]++;
        degrees[graph_arc(graph, i)->end[1]]++;
    }
    return degrees;
}

static bool is_short(const Graph *graph, const Arc *arc, double reach)
{
    const Vec3 start = graph_arc_point(graph, arc, 0);
    return vec3_distance(start, graph_arc_point(graph, arc, arc->count + 1)) <= reach &&
           vec3_distance(start, graph_arc_point(graph, arc, (arc->count + 1) / 2)) <= reach;
}

/* A spur leaves a junction and goes nowhere. */
static void drop_spurs(Graph *graph, guint *degrees, double reach)
{
    for (guint i = graph->arcs->len; i > 0; i--) {
        const Arc *arc = graph_arc(graph, i - 1);
        const guint a = degrees[arc->end[0]];
        const guint b = degrees[arc->end[1]];
        if ((arc->end[0] == arc->end[1] || (MIN(a, b) == 1 && MAX(a, b) != 2)) &&
            is_short(graph, arc, reach)) {
            degrees[arc->end[0]]--;
            degrees[arc->end[1]]--;
            g_array_remove_index_fast(graph->arcs, i - 1);
        }
    }
}

static void merge_vertices(Graph *graph, VertexId kept, VertexId absorbed)
{
    for (guint k = 0; k < 2 * graph->arcs->len; k++) {
        VertexId *end = &g_array_index(graph->arcs, Arc, k / 2).end[k % 2];
        *end = *end == absorbed ? kept : *end;
    }
    graph_vertex(graph, kept)->kinds |= graph_vertex(graph, absorbed)->kinds;
}

/* Where the surfaces all but touch, two cells may place one point a little differently. */
static void tie_loose_ends(Graph *graph, guint *degrees, double reach)
{
    for (VertexId loose = 0; loose < graph->vertices->len; loose++) {
        const Vertex *end = graph_vertex(graph, loose);
        VertexId nearest = loose;
        double least = reach;
        for (VertexId id = 0;
             degrees[loose] == 1 && !(end->kinds & SPECIAL_RIM) && id < graph->vertices->len;
             id++) {
            const double distance = vec3_distance(end->point, graph_vertex(graph, id)->point);
            if (id != loose && degrees[id] % 2 == 1 && distance <= least) {
                nearest = id;
                least = distance;
            }
        }
        if (nearest != loose) {
            merge_vertices(graph, nearest, loose);
            degrees[nearest]++;
            degrees[loose] = 0;
        }
    }
}

/* Surfaces that touch at a point are within the tolerance for a little way around it. */
static void shrink_short_contacts(Graph *graph, double reach)
{
    for (guint i = graph->arcs->len; i > 0; i--) {
        const Arc arc = *graph_arc(graph, i - 1);
        if (!arc.touching || !is_short(graph, &arc, reach))
            continue;
        g_array_remove_index_fast(graph->arcs, i - 1);
        merge_vertices(graph, arc.end[0], arc.end[1]);
    }
}

void graph_merge_duplicates(Graph *graph, double reach)
{
    shrink_short_contacts(graph, reach);
    g_autofree guint *degrees = graph_count_degrees(graph);
    drop_spurs(graph, degrees, reach);
    tie_loose_ends(graph, degrees, reach);
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        Vertex *lone = graph_vertex(graph, id);
        for (VertexId other = 0;
             degrees[id] == 0 && !lone->is_dropped && other < graph->vertices->len; other++)
            lone->is_dropped =
                other != id && !graph_vertex(graph, other)->is_dropped &&
                vec3_distance(lone->point, graph_vertex(graph, other)->point) <= reach;
    }
}

static bool is_on_contact(const Graph *graph, Vec3 point, double reach)
{
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *arc = graph_arc(graph, i);
        for (guint k = 0; arc->touching && k <= arc->count; k++)
            if (vec3_distance_to_segment(point, graph_arc_point(graph, arc, k),
                                         graph_arc_point(graph, arc, k + 1)) <= reach)
                return true;
    }
    return false;
}

void graph_drop_points_on_contacts(Graph *graph, double reach)
{
    g_autofree guint *degrees = graph_count_degrees(graph);
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        Vertex *vertex = graph_vertex(graph, id);
        if (degrees[id] == 0 && !vertex->is_dropped)
            vertex->is_dropped = is_on_contact(graph, vertex->point, reach);
    }
}
