/* A region of a plane. It has no outline: seen edge on, its borders show it. */
#include "geometry/faces/face.h"

static SurfaceFoot foot(const Face *face, Vec3 point)
{
    const double height = line_height(face->carrier.line, point);
    return (SurfaceFoot){vec3_step(point, face->frame.z, -height), face->frame.z, fabs(height)};
}

static bool covers(const Face *face, Vec3 point, double margin)
{
    const Vec3 local = frame3_local(&face->frame, point);
    const Vec2 flat = {local.x, local.y};
    return plane_region_holds(face->region, flat) ||
           (margin > 0 && plane_region_borders_on(face->region, flat, margin));
}

static bool pierce(const Face *face, Line ray, const PierceTest *test)
{
    const double distance =
        -line_height(face->carrier.line, ray.origin) / vec3_dot(ray.direction, face->frame.z);
    if (!interval_holds(test->along, distance))
        return false;
    const Vec3 point = line_at(ray, distance);
    return covers(face, point, face->gap) && test->counts(test, point);
}

const FaceKind FACE_FLAT = {
    .foot = foot, .covers = covers, .pierce = pierce, .extent = face_borders_extent};
