#include "lesson/drafting/main-lines.h"

#include "geometry/tolerance.h"

/* The lines reach this share of the objects' size from the anchor. */
static const double REACH = 0.3;

bool main_lines_of(const SolvedPair *pair, MainLines *lines)
{
    static const Vec3 towards[] = {{0, -1, 0}, {0, 0, 1}};
    if (!object_is_body(pair->objects[0]) || !object_is_plane(pair->objects[1]))
        return false;
    Interval heights;
    const Line axis = object_axis(pair->objects[0], &heights);
    const Line plane = pair->objects[1]->line;
    const Vec3 normal = plane.direction;
    lines->anchor =
        line_at(axis, -line_height(plane, axis.origin) / vec3_dot(axis.direction, normal));
    for (size_t i = 0; i < G_N_ELEMENTS(towards); i++) {
        const Vec3 run = vec3_unit(vec3_cross(normal, towards[i]));
        lines->ends[i] = vec3_step(lines->anchor, run, copysign(REACH * pair->part->size, run.x));
    }
    return fmin(fabs(normal.x), fmin(fabs(normal.y), fabs(normal.z))) > TOLERANCE_KINK &&
           vec3_distance(lines->anchor, pair->part->ball.centre) <= pair->part->size / 2;
}
