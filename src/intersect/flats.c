#include "intersect/flats.h"

#include "geometry/tolerance.h"

static void add_line(Line line, Ball region, bool touching, Graph *graph)
{
    const double middle = line_height(line, region.centre);
    const VertexId from =
        graph_add_vertex(graph, &(Vertex){.point = line_at(line, middle - region.radius)});
    const VertexId to =
        graph_add_vertex(graph, &(Vertex){.point = line_at(line, middle + region.radius)});
    graph_add_arc(graph, from, to, 0, touching);
}

static double tolerance_in(Ball region)
{
    return tolerance_for(2 * region.radius, vec3_length(region.centre));
}

void flats_intersect_planes(Line first, Line second, Ball region, Graph *graph)
{
    const Vec3 along = vec3_cross(first.direction, second.direction);
    const Vec3 start =
        vec3_step(region.centre, first.direction, -line_height(first, region.centre));
    if (vec3_length(along) <= TOLERANCE_COMPUTED) {
        graph->overlap = fabs(line_height(second, start)) <= tolerance_in(region);
        return;
    }
    const Vec3 across = vec3_cross(along, first.direction);
    const Vec3 point =
        vec3_step(start, across, -line_height(second, start) / vec3_dot(across, second.direction));
    add_line((Line){point, vec3_unit(along)}, region, false, graph);
}

void flats_pierce_plane(Line plane, Line line, Ball region, Graph *graph)
{
    const double rise = vec3_dot(line.direction, plane.direction);
    line.origin = line_at(line, line_height(line, region.centre));
    if (fabs(rise) > TOLERANCE_COMPUTED)
        graph_add_vertex(graph,
                         &(Vertex){.point = line_at(line, -line_height(plane, line.origin) / rise),
                                   .kinds = SPECIAL_PIERCING});
    else if (fabs(line_height(plane, line.origin)) <= tolerance_in(region))
        add_line(line, region, true, graph);
}
