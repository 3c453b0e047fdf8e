#include "geometry/surface.h"

#include "geometry/level.h"

Vec3 surface_point(const Surface *surface, Vec2 meridian_point, double angle)
{
    const Vec2 spoke = vec2_scale(vec2_polar(angle), meridian_point.x);
    return frame3_point(&surface->frame, (Vec3){spoke.x, spoke.y, meridian_point.y});
}

Circle surface_parallel(const Surface *surface, Vec2 meridian_point)
{
    return (Circle){line_at(surface_axis(surface), meridian_point.y), surface->frame.z,
                    fabs(meridian_point.x)};
}

Line surface_end_plane(const Surface *surface, int end)
{
    const double side = interval_middle(surface->meridian->box.x) < 0 ? -1 : 1;
    const Vec2 inward = vec2_scale(vec2_perpendicular(vec2_polar(interval_at(surface->sweep, end))),
                                   end == 0 ? side : -side);
    return (Line){surface->frame.origin,
                  frame3_vector(&surface->frame, (Vec3){inward.x, inward.y, 0})};
}

bool surface_sweeps(const Surface *surface, Vec3 point, double margin)
{
    if (!surface_is_partial(surface))
        return true;
    const bool past_start = line_height(surface_end_plane(surface, 0), point) >= -margin;
    const bool short_of_end = line_height(surface_end_plane(surface, 1), point) >= -margin;
    return interval_width(surface->sweep) <= G_PI ? past_start && short_of_end
                                                  : past_start || short_of_end;
}

Ball surface_ball(const Surface *surface)
{
    const Box2 box = surface->meridian->box;
    return (Ball){line_at(surface_axis(surface), interval_middle(box.y)),
                  vec2_length((Vec2){interval_magnitude(box.x), interval_width(box.y) / 2})};
}

SurfaceFoot surface_foot(const Surface *surface, Vec3 point)
{
    const Vec3 local = frame3_local(&surface->frame, point);
    const double radius = vec2_length((Vec2){local.x, local.y});
    const double angle = atan2(local.y, local.x);
    SurfaceFoot best = {.distance = INFINITY};
    for (guint i = 0; i < 2 * meridian_length(surface->meridian); i++) {
        const Piece *piece = meridian_piece(surface->meridian, i / 2);
        const bool is_opposite = i % 2 == 1;
        const Vec2 target = {is_opposite ? -radius : radius, local.z};
        if (!box2_holds(box2_widen(piece_bounds(piece, piece->range).point, best.distance), target))
            continue;
        const double t = level_nearest(piece, target);
        const double distance = vec2_distance(piece_at(piece, t), target);
        if (distance >= best.distance)
            continue;
        const double turn = is_opposite ? angle + G_PI : angle;
        const Vec2 normal = vec2_perpendicular(piece_tangent(piece, t));
        best = (SurfaceFoot){surface_point(surface, piece_at(piece, t), turn),
                             frame3_vector(&surface->frame, (Vec3){normal.x * cos(turn),
                                                                   normal.x * sin(turn), normal.y}),
                             distance};
    }
    return best;
}
