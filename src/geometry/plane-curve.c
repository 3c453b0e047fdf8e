#include "geometry/plane-curve.h"

#include "geometry/level.h"

PlaneCurve plane_curve_between(Vec3 from, Vec3 to)
{
    const Frame3 frame = frame3_about((Line){from, vec3_unit(vec3_sub(to, from))});
    return (PlaneCurve){piece_segment((Vec2){0, 0}, (Vec2){vec3_distance(from, to), 0}), from,
                        frame.z, frame.x};
}

double plane_curve_nearest(const PlaneCurve *curve, Vec3 point)
{
    const Vec3 offset = vec3_sub(point, curve->origin);
    const Vec2 flat = {vec3_dot(offset, curve->x), vec3_dot(offset, curve->y)};
    return level_nearest(&curve->piece, flat);
}

double plane_curve_distance(const PlaneCurve *curve, Vec3 point)
{
    return vec3_distance(point, plane_curve_point(curve, plane_curve_nearest(curve, point)));
}

bool plane_curve_passes(const PlaneCurve *curve, Vec3 point, double margin)
{
    const Line plane = {curve->origin, vec3_cross(curve->x, curve->y)};
    return fabs(line_height(plane, point)) <= margin &&
           plane_curve_distance(curve, point) <= margin;
}

Piece plane_curve_in(const PlaneCurve *curve, const Frame3 *frame)
{
    const Vec3 origin = frame3_local(frame, curve->origin);
    const Vec3 x = frame3_local_vector(frame, curve->x);
    const Vec3 y = frame3_local_vector(frame, curve->y);
    return piece_placed(&curve->piece, &(Frame2){{origin.x, origin.y}, {x.x, x.y}, {y.x, y.y}});
}
