#include "intersect/weld.h"

#include "geometry/tolerance.h"

/* One computation of a vertex. */
typedef struct {
    Vec3 point;
    Provenance provenance;
    VertexId vertex;
    guint earlier; /* the estimate before it in its bin, plus one */
} Estimate;

Welder welder_new(Graph *graph, double reach)
{
    return (Welder){graph, reach, g_array_new(FALSE, FALSE, sizeof(Estimate)),
                    g_hash_table_new(NULL, NULL)};
}

void welder_clear(Welder *welder)
{
    g_clear_pointer(&welder->estimates, g_array_unref);
    g_clear_pointer(&welder->bins, g_hash_table_unref);
}

static guint last_in_bin(const Welder *welder, guint bin)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(welder->bins, GUINT_TO_POINTER(bin)));
}

static bool may_be_one(Provenance a, Provenance b)
{
    for (int side = 0; side < 2; side++)
        if (a.piece[side] != 0 && b.piece[side] != 0 && a.piece[side] != b.piece[side])
            return false;
    return !(vec2_dot(a.uphill, b.uphill) < 0);
}

static bool is_same_place(Provenance a, Provenance b)
{
    return a.piece[0] == b.piece[0] && a.piece[1] == b.piece[1];
}

/* The nearest estimate decides, so a point given twice gets the same vertex both times. */
static const Estimate *nearest_estimate(const Welder *welder, guint bin, Vec3 point,
                                        Provenance provenance)
{
    const Estimate *nearest = NULL;
    double least = welder->reach;
    for (guint near = bin - 1; near != bin + 2; near++) {
        for (guint link = last_in_bin(welder, near); link != 0;) {
            const Estimate *estimate = &g_array_index(welder->estimates, Estimate, link - 1);
            const double distance = vec3_distance(estimate->point, point);
            if (distance <= least && may_be_one(estimate->provenance, provenance)) {
                nearest = estimate;
                least = distance;
            }
            link = estimate->earlier;
        }
    }
    return nearest;
}

/* Points are binned by their height in one direction, in layers as thick as the reach. */
VertexId welder_vertex_from(Welder *welder, Vec3 point, SpecialKinds kinds, Provenance provenance)
{
    const double height = fmod(vec3_dot(point, ODD_DIRECTION) / welder->reach, G_MAXUINT + 1.0);
    const guint bin = isfinite(height) ? (guint)(gint64)floor(height) : 0;
    const Estimate *nearest = nearest_estimate(welder, bin, point, provenance);
    const VertexId vertex = nearest != NULL
                                ? nearest->vertex
                                : graph_add_vertex(welder->graph, &(Vertex){.point = point});
    graph_vertex(welder->graph, vertex)->kinds |= kinds;
    if (nearest == NULL || !is_same_place(nearest->provenance, provenance) ||
        vec3_distance(nearest->point, point) > TOLERANCE_NOISE * welder->reach) {
        g_array_append_vals(welder->estimates,
                            &(Estimate){point, provenance, vertex, last_in_bin(welder, bin)}, 1);
        g_hash_table_insert(welder->bins, GUINT_TO_POINTER(bin),
                            GUINT_TO_POINTER(welder->estimates->len));
    }
    return vertex;
}

VertexId welder_vertex(Welder *welder, Vec3 point, SpecialKinds kinds)
{
    return welder_vertex_from(welder, point, kinds, (Provenance){0});
}
