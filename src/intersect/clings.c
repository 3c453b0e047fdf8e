#include "intersect/clings.h"

#include "geometry/tolerance.h"
#include "intersect/contacts.h"
#include "intersect/graph-edit.h"

/* A vertex is part of a cling within this share of the chord tolerance of its border. */
static const double CLING_WIDTH = 0.25;
/* A vertex within this share of the size of a cling's centre may stand for it. */
static const double CENTRED = 3e-6;

/* Of the marked vertices in the ball, the one at which the objects are nearest, or G_MAXUINT. */
static VertexId best_member(const Graph *graph, const Shell *const shells[2], const bool *is_member,
                            Ball within)
{
    VertexId best = G_MAXUINT;
    double least = INFINITY;
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        const Vec3 point = graph_vertex(graph, id)->point;
        if (is_member[id] && vec3_distance(point, within.centre) <= within.radius &&
            contacts_gap(shells, point) < least) {
            least = contacts_gap(shells, point);
            best = id;
        }
    }
    return best;
}

/* A vertex at the first of the cling's centres that is on both objects, or else its best member. */
static VertexId centre_of(Graph *graph, const Shell *const shells[2], const bool *is_member,
                          const Cling *cling, double size)
{
    for (size_t i = 0; i < G_N_ELEMENTS(cling->centres); i++) {
        const Vec3 point = cling->centres[i];
        if (contacts_gap(shells, point) > TOLERANCE_COMPUTED * size)
            continue;
        const VertexId known = best_member(graph, shells, is_member, (Ball){point, CENTRED * size});
        return known != G_MAXUINT ? known : graph_add_vertex(graph, &(Vertex){.point = point});
    }
    return best_member(graph, shells, is_member, cling->ball);
}

void cling_gather(Graph *graph, const Shell *const shells[2], const Cling *cling, double size,
                  double chord_tolerance)
{
    g_autofree guint *degrees = graph_count_degrees(graph);
    g_autofree bool *is_member = g_new0(bool, graph->vertices->len + 1);
    guint members = 0;
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        const Vertex *vertex = graph_vertex(graph, id);
        is_member[id] =
            (degrees[id] > 0 || !vertex->is_dropped) &&
            vec3_distance(vertex->point, cling->ball.centre) <= cling->ball.radius &&
            plane_curve_distance(cling->border, vertex->point) <= CLING_WIDTH * chord_tolerance;
        members += is_member[id];
    }
    if (members == 0)
        return;
    const VertexId centre = centre_of(graph, shells, is_member, cling, size);
    if (centre == G_MAXUINT)
        return;
    is_member[centre] = true;
    graph_gather(graph, is_member, centre, cling->ball);
}
