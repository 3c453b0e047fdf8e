#include "intersect/weld.h"

/* Within this share of the reach, a sighting adds nothing new. */
static const double SAME_SIGHTING = 1e-4;

typedef struct {
    Vec3 point;
    VertexId vertex;
    guint earlier; /* the sighting before it in its bin, plus one */
} Sighting;

Welder welder_new(Graph *graph, double reach)
{
    return (Welder){graph, reach, g_array_new(FALSE, FALSE, sizeof(Sighting)),
                    g_hash_table_new(NULL, NULL)};
}

void welder_clear(Welder *welder)
{
    g_clear_pointer(&welder->sightings, g_array_unref);
    g_clear_pointer(&welder->bins, g_hash_table_unref);
}

static guint last_in_bin(const Welder *welder, guint bin)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(welder->bins, GUINT_TO_POINTER(bin)));
}

/* The nearest sighting decides, so a point seen twice gets the same vertex both times. */
static const Sighting *nearest_sighting(const Welder *welder, guint bin, Vec3 point)
{
    const Sighting *nearest = NULL;
    double least = welder->reach;
    for (guint near = bin - 1; near != bin + 2; near++) {
        for (guint link = last_in_bin(welder, near); link != 0;) {
            const Sighting *sighting = &g_array_index(welder->sightings, Sighting, link - 1);
            const double distance = vec3_distance(sighting->point, point);
            nearest = distance <= least ? sighting : nearest;
            least = MIN(least, distance);
            link = sighting->earlier;
        }
    }
    return nearest;
}

VertexId welder_vertex(Welder *welder, Vec3 point, SpecialKinds kinds)
{
    const double height = fmod(vec3_dot(point, ODD_DIRECTION) / welder->reach, G_MAXUINT + 1.0);
    const guint bin = isfinite(height) ? (guint)(gint64)floor(height) : 0;
    const Sighting *nearest = nearest_sighting(welder, bin, point);
    const VertexId vertex = nearest != NULL
                                ? nearest->vertex
                                : graph_add_vertex(welder->graph, &(Vertex){.point = point});
    graph_vertex(welder->graph, vertex)->kinds |= kinds;
    if (nearest == NULL || vec3_distance(nearest->point, point) > SAME_SIGHTING * welder->reach) {
        g_array_append_vals(welder->sightings, &(Sighting){point, vertex, last_in_bin(welder, bin)},
                            1);
        g_hash_table_insert(welder->bins, GUINT_TO_POINTER(bin),
                            GUINT_TO_POINTER(welder->sightings->len));
    }
    return vertex;
}
