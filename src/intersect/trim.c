#include "intersect/trim.h"

#include "geometry/foot.h"
#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"

typedef struct {
    Graph *graph;
    const Object *const *objects;
    const Surface *surface;
    double tolerance;
} Trimmer;

static int side_of(const Trimmer *trimmer, Line plane, Vec3 point)
{
    const double height = line_height(plane, point);
    return (height > trimmer->tolerance) - (height < -trimmer->tolerance);
}

/* Makes a vertex of the arc's inner point `index`. */
static void split_at_point(Graph *graph, guint arc, guint index)
{
    const VertexId vertex = graph_add_vertex(
        graph, &(Vertex){.point = graph_arc_point(graph, graph_arc(graph, arc), index)});
    graph_split_arc(graph, arc, index, vertex);
    g_array_index(graph->arcs, Arc, arc).count--;
}

/* Cuts the arc where it first passes through the plane. The rest goes to the end of the list, and
 * so gets its turn. */
static void cut_arc(const Trimmer *trimmer, guint index, Line plane)
{
    Graph *graph = trimmer->graph;
    const Arc arc = *graph_arc(graph, index);
    for (guint k = 0; k <= arc.count; k++) {
        const Vec3 from = graph_arc_point(graph, &arc, k);
        const Vec3 to = graph_arc_point(graph, &arc, k + 1);
        const int sides[] = {side_of(trimmer, plane, from), side_of(trimmer, plane, to)};
        if (sides[0] != 0 && sides[1] == 0 && k < arc.count) {
            split_at_point(graph, index, k + 1);
            return;
        }
        if (sides[0] * sides[1] < 0) {
            const Vec3 guess = vec3_lerp(
                from, to, line_height(plane, from) / vec3_dot(vec3_sub(from, to), plane.direction));
            graph_split_arc(graph, index, k,
                            graph_add_vertex(graph, &(Vertex){.point = settle_on_both(
                                                                  trimmer->objects, plane, guess,
                                                                  trimmer->tolerance)}));
            return;
        }
    }
}

static bool keeps_arc(const Trimmer *trimmer, const Arc *arc)
{
    const guint middle = arc->count / 2;
    const Vec3 inner = vec3_lerp(graph_arc_point(trimmer->graph, arc, middle),
                                 graph_arc_point(trimmer->graph, arc, middle + 1), 0.5);
    return surface_sweeps(trimmer->surface, inner, trimmer->tolerance);
}

/* Solved whole, two coaxial surfaces overlap even if their sweeps do not. */
static bool sweeps_overlap(const Trimmer *trimmer, const Object *other)
{
    const int probes = 360;
    const Surface *surface = trimmer->surface;
    const Box2 box = surface->meridian->box;
    for (int i = 0; i < probes && other->kind == OBJECT_SURFACE; i++) {
        const Vec2 on_meridian = {box.x.hi > -box.x.lo ? box.x.hi : box.x.lo,
                                  interval_middle(box.y)};
        if (surface_sweeps(&other->surface,
                           surface_point(surface, on_meridian,
                                         interval_at(surface->sweep, (i + 0.5) / probes)),
                           0))
            return true;
    }
    return other->kind != OBJECT_SURFACE;
}

void trim_to_sweep(Graph *graph, const Object *const objects[2], int side)
{
    const Surface *surface = &objects[side]->surface;
    const Ball ball = surface_ball(surface);
    const Trimmer trimmer = {graph, objects, surface,
                             tolerance_for(2 * ball.radius, vec3_length(ball.centre))};
    for (int end = 0; end < 2; end++)
        for (guint i = 0; i < graph->arcs->len; i++)
            cut_arc(&trimmer, i, surface_end_plane(surface, end));
    for (guint i = graph->arcs->len; i > 0; i--)
        if (!keeps_arc(&trimmer, graph_arc(graph, i - 1)))
            g_array_remove_index_fast(graph->arcs, i - 1);
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        Vertex *vertex = graph_vertex(graph, id);
        vertex->is_dropped |= !surface_sweeps(surface, vertex->point, trimmer.tolerance);
        if (!surface_sweeps(surface, vertex->point, -trimmer.tolerance))
            vertex->kinds |= SPECIAL_RIM;
    }
    graph->overlap = graph->overlap && sweeps_overlap(&trimmer, objects[1 - side]);
}
