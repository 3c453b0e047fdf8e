#include "intersect/graph.h"

enum {
    USUAL_VERTICES = 32,
    USUAL_POINTS = 2048,
    RADIX = 10,
};

/* A branch is a contact if more than this share of it is. Symmetry would often give just a half. */
static const double MOSTLY = 0.5137;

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
    const Arc arc = {{from, to}, graph->points->len, count, touching, false, 0};
    g_array_append_val(graph->arcs, arc);
    g_array_set_size(graph->points, arc.first + count);
    return &g_array_index(graph->points, Vec3, arc.first);
}

static VertexId vertex_at(const Graph *graph, ArcEnd end)
{
    return graph_arc(graph, end / 2)->end[end % 2];
}

/* The end by which a branch goes on after the arc that it entered by `entry`. Where it stops, that
 * is `entry` itself. */
static ArcEnd next_entry(const Chaining *chaining, ArcEnd entry)
{
    const ArcEnd exit = entry ^ 1;
    const Junction *junction = &chaining->junctions[vertex_at(chaining->graph, exit)];
    return junction->degree == 2 ? junction->ends[junction->ends[0] == exit] : entry;
}

static guint count_points(const Chaining *chaining, ArcEnd first)
{
    guint count = 1;
    for (ArcEnd entry = first, last = first ^ 1; entry != last;) {
        count += graph_arc(chaining->graph, entry / 2)->count + 1;
        last = entry;
        entry = next_entry(chaining, entry);
        if (entry == first)
            break;
    }
    return count;
}

double graph_arc_length(const Graph *graph, const Arc *arc)
{
    const Vec3 from = graph_vertex(graph, arc->end[0])->point;
    const Vec3 to = graph_vertex(graph, arc->end[1])->point;
    if (arc->count == 0)
        return vec3_distance(from, to);
    const Vec3 *inner = &g_array_index(graph->points, Vec3, arc->first);
    double length = vec3_distance(from, inner[0]) + vec3_distance(inner[arc->count - 1], to);
    if (arc->spacing > 0)
        return length + (arc->count - 1) * arc->spacing;
    for (guint i = 1; i < arc->count; i++)
        length += vec3_distance(inner[i - 1], inner[i]);
    return length;
}

/* Appends the arc that is entered by `entry`, and the vertex at its other end. */
static void append_arc(const Graph *graph, ArcEnd entry, GArray *points)
{
    const Arc *arc = graph_arc(graph, entry / 2);
    const Vec3 *inner = &g_array_index(graph->points, Vec3, arc->first);
    if (entry % 2 == 0) {
        g_array_append_vals(points, inner, arc->count);
    } else {
        const guint start = points->len;
        Vec3 *out = &g_array_index(g_array_set_size(points, start + arc->count), Vec3, start);
        for (guint i = 0; i < arc->count; i++)
            out[i] = inner[arc->count - 1 - i];
    }
    g_array_append_val(points, graph_vertex(graph, vertex_at(graph, entry ^ 1))->point);
}

static Branch chain_branch(const Chaining *chaining, ArcEnd entry)
{
    const Graph *graph = chaining->graph;
    const VertexId start = vertex_at(graph, entry);
    Branch branch = {
        .points = g_array_sized_new(FALSE, FALSE, sizeof(Vec3), count_points(chaining, entry))};
    double touching_length = 0;
    branch.touches_at_end[0] = graph_arc(graph, entry / 2)->touching;
    g_array_append_val(branch.points, graph_vertex(graph, start)->point);
    for (; !chaining->is_used[entry / 2]; entry = next_entry(chaining, entry)) {
        chaining->is_used[entry / 2] = true;
        const Arc *arc = graph_arc(graph, entry / 2);
        const double length = graph_arc_length(graph, arc);
        append_arc(graph, entry, branch.points);
        branch.length += length;
        touching_length += arc->touching ? length : 0;
        branch.touches_at_end[1] = arc->touching;
        branch.closed = vertex_at(graph, entry ^ 1) == start;
    }
    branch.touching = touching_length > MOSTLY * branch.length;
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

/* printf() would take a tenth of the time of a small solve. */
static void write_label(const char *prefix, guint number, char label[SPECIAL_LABEL_SIZE])
{
    char *end = g_stpcpy(label, prefix);
    for (guint rest = number; rest > 0; rest /= RADIX)
        end++;
    *end = '\0';
    for (guint rest = number; rest > 0; rest /= RADIX)
        *--end = (char)('0' + rest % RADIX);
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
        write_label(prefix, number, point.label);
        g_array_append_val(special, point);
    }
}

static void list_vertices(const Chaining *chaining, Intersection *intersection)
{
    g_autoptr(GArray) special =
        g_array_sized_new(FALSE, FALSE, sizeof(Vertex), chaining->graph->vertices->len);
    for (VertexId id = 0; id < chaining->graph->vertices->len; id++) {
        Vertex vertex = *graph_vertex(chaining->graph, id);
        const guint degree = chaining->junctions[id].degree;
        if (vertex.is_dropped && degree == 0)
            continue;
        if (degree > 2)
            vertex.kinds |= SPECIAL_DOUBLE;
        if (degree == 0)
            g_array_append_val(intersection->isolated, vertex.point);
        if (vertex.kinds != 0)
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
