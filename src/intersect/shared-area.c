#include "intersect/shared-area.h"

#include "geometry/foot.h"
#include "geometry/tolerance.h"
#include "intersect/graph-edit.h"

enum {
    PROBES = 24
};

/* Surfaces that coincide are within this many tolerances of each other. */
static const double COINCIDENT = 8;

/* Directions that are spread evenly over the sphere, by turns of the golden angle. */
static Vec3 probe_direction(int index)
{
    const double height = 1 - (2.0 * index + 1) / PROBES;
    const Vec2 spoke =
        vec2_scale(vec2_polar(G_PI * (3 - sqrt(5)) * index), sqrt(1 - height * height));
    return (Vec3){spoke.x, spoke.y, height};
}

/* Whether one surface lies on the other a little way from the point, farther off than surfaces
 * that only touch there stay together. */
static bool coincide_near(const Object *const objects[2], Vec3 point, double size)
{
    const double step = TOLERANCE_FLAT_CONTACT * size;
    const double margin = COINCIDENT * tolerance_for(size, vec3_length(point));
    for (int i = 0; i < PROBES; i++) {
        for (int side = 0; side < 2; side++) {
            const Vec3 beside =
                object_foot(objects[side], vec3_step(point, probe_direction(i), step)).point;
            if (vec3_distance(beside, point) >= step / 4 && objects_hold(objects, beside, margin))
                return true;
        }
    }
    return false;
}

void shared_area_drop_points(Graph *graph, const Object *const objects[2], double size)
{
    g_autofree guint *degrees = graph_count_degrees(graph);
    for (VertexId id = 0; id < graph->vertices->len; id++) {
        Vertex *vertex = graph_vertex(graph, id);
        if (degrees[id] == 0 && !vertex->is_dropped)
            vertex->is_dropped = coincide_near(objects, vertex->point, size);
    }
}
