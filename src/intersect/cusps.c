#include "intersect/cusps.h"

#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"

enum {
    MAX_TOUCHES = 1024, /* with more than this, the surfaces all but coincide */
};

/* A loop reaches one and a half times as far from its double point as the level point inside it. */
static const double REACH = 2;

static bool is_curve_of_contact(const Graph *graph, const Arc *arc, double size)
{
    return arc->touching && graph_arc_length(graph, arc) > TOLERANCE_CONTACT * size;
}

/* Leaves out the points on curves of contact. */
static void keep_lone_touches(const Graph *graph, GArray *touches, double size)
{
    g_autofree bool *is_on_curve = g_new0(bool, graph->vertices->len);
    for (guint i = 0; i < graph->arcs->len; i++) {
        const Arc *arc = graph_arc(graph, i);
        if (is_curve_of_contact(graph, arc, size))
            is_on_curve[arc->end[0]] = is_on_curve[arc->end[1]] = true;
    }
    for (guint i = touches->len; i > 0; i--)
        if (is_on_curve[g_array_index(touches, Touch, i - 1).vertex])
            g_array_remove_index_fast(touches, i - 1);
}

static bool is_beside_contact(const Graph *graph, Vec3 point, double size)
{
    for (guint i = 0; i < graph->arcs->len; i++)
        if (is_curve_of_contact(graph, graph_arc(graph, i), size) &&
            graph_arc_passes(graph, graph_arc(graph, i), point, TOLERANCE_FLAT_CONTACT * size))
            return true;
    return false;
}

static double gap_in_slacks(const Field *field, const double t[2])
{
    return fabs(field->at(field, t).value) / field->slack(field, t);
}

static void add_if_cusp(const Field *field, const Graph *graph, const Touch *a, const Touch *b,
                        double size, GArray *balls)
{
    const Vec3 points[] = {graph_vertex(graph, a->vertex)->point,
                           graph_vertex(graph, b->vertex)->point};
    const double distance = vec3_distance(points[0], points[1]);
    const double between[] = {(a->t[0] + b->t[0]) / 2, (a->t[1] + b->t[1]) / 2};
    if (a->vertex == b->vertex || REACH * distance > TOLERANCE_FLAT_CONTACT * size ||
        !(gap_in_slacks(field, between) <= 1) || is_beside_contact(graph, points[0], size))
        return;
    const int nearer = gap_in_slacks(field, b->t) < gap_in_slacks(field, a->t);
    g_array_append_vals(balls, &(Ball){points[nearer], REACH * distance}, 1);
}

void cusps_find(const Field *field, const Graph *graph, GArray *touches, double size, GArray *balls)
{
    if (touches->len > 1)
        keep_lone_touches(graph, touches, size);
    for (guint i = 1; i < touches->len && touches->len <= MAX_TOUCHES; i++)
        for (guint k = 0; k < i; k++)
            add_if_cusp(field, graph, &g_array_index(touches, Touch, i),
                        &g_array_index(touches, Touch, k), size, balls);
    g_array_set_size(touches, 0);
}
