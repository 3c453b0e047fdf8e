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
    Arc far = *near;
    far.end[0] = vertex;
    far.first += chord;
    far.count -= chord;
    near->end[1] = vertex;
    near->count = chord;
    g_array_append_val(graph->arcs, far);
}

/* How far the point is from a chord; infinitely far unless it lies between the chord's ends. */
static double distance_beside(const Graph *graph, const Arc *arc, guint chord, Vec3 point)
{
    const Vec3 from = graph_arc_point(graph, arc, chord);
    const Vec3 to = graph_arc_point(graph, arc, chord + 1);
    if (vec3_dot(vec3_sub(point, from), vec3_sub(point, to)) > 0)
        return INFINITY;
    return vec3_distance_to_segment(point, from, to);
}

void graph_attach(Graph *graph, VertexId vertex, double reach)
{
    const Vec3 point = graph_vertex(graph, vertex)->point;
    guint best_arc = G_MAXUINT;
    guint best_chord = 0;
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *arc = graph_arc(graph, i);
        if (!arc->is_on_border || arc->end[0] == vertex || arc->end[1] == vertex)
            continue;
        for (guint k = 0; k <= arc->count; k++) {
            const double distance = distance_beside(graph, arc, k, point);
            if (distance <= reach) {
                reach = distance;
                best_arc = i;
                best_chord = k;
            }
        }
    }
    if (best_arc != G_MAXUINT)
        graph_split_arc(graph, best_arc, best_chord, vertex);
}

bool graph_arc_passes(const Graph *graph, const Arc *arc, Vec3 point, double margin)
{
    for (guint k = 0; k <= arc->count; k++)
        if (vec3_distance_to_segment(point, graph_arc_point(graph, arc, k),
                                     graph_arc_point(graph, arc, k + 1)) <= margin)
            return true;
    return false;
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
        if (inside[end])
            arc->end[end] = centre;
    return !inside[0] || !inside[1] || arc->count > 0;
}

void graph_contract(Graph *graph, Ball ball)
{
    const VertexId centre =
        graph_add_vertex(graph, &(Vertex){.point = ball.centre, .is_on_joint = true});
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

/* The first chord of the arc that the ball lies on, or G_MAXUINT. */
static guint chord_through(const Graph *graph, const Arc *arc, Ball ball, double reach)
{
    for (guint k = 0; k <= arc->count; k++) {
        const bool starts_inside = is_inside(ball, graph_arc_point(graph, arc, k));
        const bool ends_inside = is_inside(ball, graph_arc_point(graph, arc, k + 1));
        if (!starts_inside &&
            (ends_inside ? k < arc->count : distance_beside(graph, arc, k, ball.centre) <= reach))
            return k;
    }
    return G_MAXUINT;
}

void graph_join_at(Graph *graph, Ball ball, double reach)
{
    const VertexId centre = graph_add_vertex(graph, &(Vertex){.point = ball.centre});
    for (guint i = 0; i < graph->arcs->len; i++) {
        const guint chord = chord_through(graph, graph_arc(graph, i), ball, reach);
        if (chord != G_MAXUINT)
            graph_split_arc(graph, i, chord, centre);
    }
    graph_contract(graph, ball);
}

static bool stays_inside(const Graph *graph, const Arc *arc, Ball ball)
{
    for (guint k = 1; k <= arc->count; k++)
        if (!is_inside(ball, graph_arc_point(graph, arc, k)))
            return false;
    return true;
}

/* Moves an end of an arc along the arc's own direction there, forward or back. */
static void slide_end(Graph *graph, guint index, int end, VertexId target, Ball ball)
{
    Arc *arc = &g_array_index(graph->arcs, Arc, index);
    const Vec3 from = graph_vertex(graph, arc->end[end])->point;
    const Vec3 to = graph_vertex(graph, target)->point;
    const Line way = {to, vec3_sub(to, from)};
    const Vec3 next = graph_arc_point(graph, arc, end == 0 ? 1 : arc->count);
    if (vec3_dot(vec3_sub(next, from), way.direction) < 0) {
        arc->end[end] = graph_add_vertex(graph, &(Vertex){.point = from, .is_dropped = true});
        graph_add_arc(graph, target, arc->end[end], 0, arc->touching);
        return;
    }
    for (; arc->count > 0; arc->count--) {
        const Vec3 inner = graph_arc_point(graph, arc, end == 0 ? 1 : arc->count);
        if (line_height(way, inner) > 0 || !is_inside(ball, inner))
            break;
        arc->first += end == 0;
    }
    arc->end[end] = target;
}

void graph_gather(Graph *graph, const bool *is_member, VertexId centre, Ball ball)
{
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        if (is_member[id]) {
            graph_vertex(graph, centre)->kinds |= graph_vertex(graph, id)->kinds;
            graph_vertex(graph, id)->is_dropped = id != centre;
        }
    }
    for (guint i = graph->arcs->len; i > 0; i--) {
        const Arc arc = *graph_arc(graph, i - 1);
        if (is_member[arc.end[0]] && is_member[arc.end[1]] && stays_inside(graph, &arc, ball)) {
            g_array_remove_index_fast(graph->arcs, i - 1);
            continue;
        }
        for (int end = 0; end < 2; end++)
            if (is_member[arc.end[end]] && arc.end[end] != centre)
                slide_end(graph, i - 1, end, centre, ball);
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
