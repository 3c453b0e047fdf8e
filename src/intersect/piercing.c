#include "intersect/piercing.h"

#include "geometry/order.h"
#include "geometry/pierce.h"
#include "geometry/tolerance.h"
#include "intersect/weld.h"

void piercing_intersect(const Surface *surface, Line line, Graph *graph)
{
    const Ball ball = surface_ball(surface);
    const double tolerance =
        tolerance_for(2 * ball.radius, vec3_length(line.origin) + vec3_length(ball.centre));
    g_auto(Welder) welder = welder_new(graph, TOLERANCE_WELD * 2 * ball.radius);
    g_autoptr(GArray) piercings = g_array_new(FALSE, FALSE, sizeof(Piercing));
    line.origin = line_at(line, line_height(line, ball.centre));

    bool lies_in_surface = false;
    for (guint i = 0; i < meridian_length(surface->meridian); i++)
        lies_in_surface |= pierce_piece(&surface->frame, meridian_piece(surface->meridian, i), line,
                                        tolerance, piercings);
    g_array_sort(piercings, compare_doubles);

    VertexId before = 0;
    for (guint i = 0; i < piercings->len; i++) {
        const Vec3 point = line_at(line, g_array_index(piercings, Piercing, i).distance);
        const VertexId here = welder_vertex(&welder, point, SPECIAL_PIERCING);
        const Vec3 inner = vec3_lerp(graph_vertex(graph, before)->point, point, 1 / G_E);
        if (lies_in_surface && here != before &&
            surface_foot(surface, inner).distance <= 4 * tolerance)
            graph_add_arc(graph, before, here, 0, true);
        graph_vertex(graph, here)->rank = (int)here;
        before = here;
    }
}
