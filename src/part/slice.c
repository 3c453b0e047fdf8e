#include "part/slice.h"

#include "geometry/polyline.h"
#include "intersect/solve.h"

/* A share of the radius of the objects that have ends. */
static const double DISC_RADIUS = 0.8;

static GPtrArray *branches_of(const Object *first, const Object *second, double chord_tolerance)
{
    g_autoptr(Intersection) section =
        solve_objects(first, second, &(SolveOptions){.chord_tolerance = chord_tolerance});
    GPtrArray *lines = polylines_new();
    for (guint i = 0; i < section->branches->len; i++)
        g_ptr_array_add(lines, g_array_ref(intersection_branch(section, i)->points));
    return lines;
}

GPtrArray *slice_object(const Part *part, const Object *object, Line plane, double chord_tolerance)
{
    if (object_is_body(object))
        return branches_of(object, (Object[]){object_of_plane(plane)}, chord_tolerance);

    const Ball ball = extent_ball(&part->bounded);
    const Piece radius = piece_segment((Vec2){0, 0}, (Vec2){DISC_RADIUS * ball.radius, 0});
    g_autoptr(Meridian) meridian = meridian_of_piece(&radius);
    if (meridian == NULL)
        return polylines_new();
    const Line axis = {vec3_step(ball.centre, plane.direction, -line_height(plane, ball.centre)),
                       plane.direction};
    const Surface disc = surface_whole(frame3_about(axis), meridian);
    return branches_of((Object[]){object_of_surface(&disc)}, object, chord_tolerance);
}
