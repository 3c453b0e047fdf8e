#include "intersect/graph.h"

enum {
    USUAL_VERTICES = 32,
    USUAL_POINTS = 1024,
};

/* An end of an arc is written as twice the arc's index, plus one for its far end. */
typedef guint ArcEnd;

typedef struct {
    guint degree;
    ArcEnd ends[2]; /* the first two that meet here */
} Junction;

typedef struct {
    const Graph *graph;
    Junction *junctions;
    bool *is_used;
} Chaining;

Graph *graph_new(void)
{
    Graph *graph = g_new(Graph, 1);
    *graph = (Graph){g_array_sized_new(FALSE, FALSE, sizeof(Vertex), USUAL_VERTICES),
                     g_array_sized_new(FALSE, FALSE, sizeof(Arc), USUAL_VERTICES),
                     g_array_sized_new(FALSE, FALSE, sizeof(Vec3), USUAL_POINTS), false, false};
    return graph;
}

void graph_free(Graph *graph)
{
    g_array_unref(graph->vertices);
    g_array_unref(graph->arcs);
    g_array_unref(graph->points);
    g_free(graph);
}

VertexId graph_add_vertex(Graph *graph, const Vertex *vertex)
{
    g_array_append_vals(graph->vertices, vertex, 1);
    return graph->vertices->len - 1;
}

Vec3 *graph_add_arc(Graph *graph, VertexId from, VertexId to, guint count, bool touching)
{
    const Arc arc = {{from, to}, graph->points->len, count, touching, false};
    g_array_append_val(graph->arcs, arc);
    g_array_set_size(graph->points, arc.first + count);
    return &g_array_index(graph->points, Vec3, arc.first);
}

static VertexId vertex_at(const Graph *graph, ArcEnd end)
{
    return graph_arc(graph, end / 2)->end[end % 2];
}

/* Appends the arc that is entered by `entry`, and the vertex at its other end. Returns its
 * length if the surfaces touch along it. */
static double append_arc(const Graph *graph, ArcEnd entry, Branch *branch)
{
    const Arc *arc = graph_arc(graph, entry / 2);
    const Vec3 *inner = &g_array_index(graph->points, Vec3, arc->first);
    const guint start = branch->points->len;
    g_array_set_size(branch->points, start + arc->count + 1);
    Vec3 *out = &g_array_index(branch->points, Vec3, start);
    for (guint i = 0; i < arc->count; i++)
        out[i] = inner[entry % 2 == 0 ? i : arc->count - 1 - i];
    out[arc->count] = graph_vertex(graph, vertex_at(graph, entry ^ 1))->point;
    const Vec3 *previous = out - 1;
    double length = 0;
    for (guint i = 0; i <= arc->count; i++)
        length += vec3_distance(previous[i], out[i]);
    branch->length += length;
    return arc->touching ? length : 0;
}

static Branch chain_branch(const Chaining *chaining, ArcEnd entry)
{
    const Graph *graph = chaining->graph;
    const VertexId start = vertex_at(graph, entry);
    Branch branch = {.points = g_array_new(FALSE, FALSE, sizeof(Vec3))};
    double touching_length = 0;
    g_array_append_val(branch.points, graph_vertex(graph, start)->point);
    while (!chaining->is_used[entry / 2]) {
        chaining->is_used[entry / 2] = true;
        touching_length += append_arc(graph, entry, &branch);
        const ArcEnd exit = entry ^ 1;
        const Junction *junction = &chaining->junctions[vertex_at(graph, exit)];
        branch.closed = vertex_at(graph, exit) == start;
        if (junction->degree == 2)
            entry = junction->ends[junction->ends[0] == exit];
    }
    branch.touching = touching_length > branch.length / 2;
    return branch;
}

/* Branches with ends come first; what is then left is closed loops. */
static void chain_branches(const Chaining *chaining, GArray *branches)
{
    for (int takes_loops = 0; takes_loops < 2; takes_loops++) {
        for (ArcEnd end = 0; end < 2 * chaining->graph->arcs->len; end++) {
            if (chaining->is_used[end / 2] ||
                (!takes_loops && chaining->junctions[vertex_at(chaining->graph, end)].degree == 2))
                continue;
            const Branch branch = chain_branch(chaining, end);
            g_array_append_val(branches, branch);
        }
    }
}

/* Contour points are plain numbers, as in the textbooks; other kinds take a letter. */
static const char *label_prefix(SpecialKinds kinds)
{
    if (kinds & (SPECIAL_CONTOUR | SPECIAL_PIERCING))
        return "";
    if (kinds & SPECIAL_DOUBLE)
        return "X";
    return kinds & (SPECIAL_RIM | SPECIAL_EDGE) ? "S" : "T";
}

/* Coordinates are compared in single precision, so that rounding does not part mirror images. */
static int compare_for_labels(gconstpointer first, gconstpointer second)
{
    const Vertex *a = first;
    const Vertex *b = second;
    const float keys[][2] = {{label_prefix(a->kinds)[0], label_prefix(b->kinds)[0]},
                             {(float)a->rank, (float)b->rank},
                             {(float)a->point.z, (float)b->point.z},
                             {(float)a->point.x, (float)b->point.x},
                             {(float)a->point.y, (float)b->point.y}};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

static void label_special_points(GArray *vertices, GArray *special)
{
    g_array_sort(vertices, compare_for_labels);
    const char *series = "";
    guint number = 0;
    for (guint i = 0; i < vertices->len; i++) {
        const Vertex *vertex = &g_array_index(vertices, Vertex, i);
        const char *prefix = label_prefix(vertex->kinds);
        if (prefix[0] != series[0])
            number = 0;
        number++;
        series = prefix;
        SpecialPoint point = {vertex->point, vertex->kinds, ""};
        g_snprintf(point.label, sizeof point.label, "%s%u", prefix, number);
        g_array_append_val(special, point);
    }
}

static void list_vertices(const Chaining *chaining, Intersection *intersection)
{
    g_autoptr(GArray) special = g_array_new(FALSE, FALSE, sizeof(Vertex));
    for (VertexId id = 0; id < chaining->graph->vertices->len; id++) {
        Vertex vertex = *graph_vertex(chaining->graph, id);
        const guint degree = chaining->junctions[id].degree;
        if (vertex.is_dropped && degree == 0)
            continue;
        if (degree > 2)
            vertex.kinds |= SPECIAL_DOUBLE;
        if (degree == 0 && !intersection->overlap)
            g_array_append_val(intersection->isolated, vertex.point);
        if (vertex.kinds != 0 && (degree > 0 || !intersection->overlap))
            g_array_append_val(special, vertex);
        if (intersection->has_centre)
            intersection->radii = interval_include(
                intersection->radii, vec3_distance(vertex.point, intersection->centre));
    }
    label_special_points(special, intersection->special);
}

void graph_finish(const Graph *graph, Intersection *intersection)
{
    g_autofree Junction *junctions = g_new0(Junction, graph->vertices->len + 1);
    g_autofree bool *is_used = g_new0(bool, graph->arcs->len + 1);
    for (ArcEnd end = 0; end < 2 * graph->arcs->len; end++) {
        Junction *junction = &junctions[vertex_at(graph, end)];
        if (junction->degree < G_N_ELEMENTS(junction->ends))
            junction->ends[junction->degree] = end;
        junction->degree++;
    }
    const Chaining chaining = {graph, junctions, is_used};
    intersection->overlap = graph->overlap;
    intersection->is_incomplete = graph->is_incomplete;
    chain_branches(&chaining, intersection->branches);
    list_vertices(&chaining, intersection);
}
