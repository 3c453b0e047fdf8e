#include "geometry/surface.h"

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

/* The stretches are tried by their boxes, the nearest first, and then all that might be nearer. */
typedef struct {
    const Stretch *stretch;
    Vec2 point;
    double t, distance;
    double side; /* −1 if the foot is on the far side of the axis */
} Nearest;

static double box_distance2(Box2 box, Vec2 point)
{
    const Vec2 offset = {point.x - interval_clamp(box.x, point.x),
                         point.y - interval_clamp(box.y, point.y)};
    return vec2_dot(offset, offset);
}

static void try_stretch(const Stretch *stretch, Vec2 point, Nearest *best)
{
    for (int side = 1; side >= (stretch->box.x.lo < 0 ? -1 : 1); side -= 2) {
        const Vec2 target = {side * point.x, point.y};
        if (box_distance2(stretch->box, target) >= best->distance * best->distance ||
            stretch_clearance(stretch, target) >= best->distance)
            continue;
        const double t = stretch_nearest(stretch, target);
        const Vec2 foot = piece_at(&stretch->piece, t);
        const double distance = vec2_distance(foot, target);
        if (distance < best->distance)
            *best = (Nearest){stretch, foot, t, distance, side};
    }
}

static const Stretch *likeliest_stretch(const GArray *bundles, Vec2 point)
{
    const Bundle *bundle = &g_array_index(bundles, Bundle, 0);
    for (guint i = 1; i < bundles->len; i++)
        if (box_distance2(g_array_index(bundles, Bundle, i).box, point) <
            box_distance2(bundle->box, point))
            bundle = &g_array_index(bundles, Bundle, i);
    const Stretch *likeliest = bundle->first;
    double least = INFINITY;
    for (const Stretch *stretch = bundle->first; stretch < bundle->end; stretch++) {
        const double distance2 =
            box_distance2((Box2){interval_abs(stretch->box.x), stretch->box.y}, point);
        if (distance2 < least) {
            likeliest = stretch;
            least = distance2;
        }
    }
    return likeliest;
}

static Nearest find_nearest(const GArray *bundles, Vec2 point)
{
    const Stretch *first = likeliest_stretch(bundles, point);
    Nearest best = {first, first->ends[0].point, first->piece.range.lo, INFINITY, 1};
    try_stretch(first, point, &best);
    for (guint i = 0; i < bundles->len; i++) {
        const Bundle *bundle = &g_array_index(bundles, Bundle, i);
        if (box_distance2(bundle->box, point) >= best.distance * best.distance)
            continue;
        for (const Stretch *stretch = bundle->first; stretch < bundle->end; stretch++)
            if (stretch != first)
                try_stretch(stretch, point, &best);
    }
    return best;
}

SurfaceFoot surface_foot(const Surface *surface, Vec3 point)
{
    const Vec3 local = frame3_local(&surface->frame, point);
    const double radius = vec2_length((Vec2){local.x, local.y});
    const Nearest nearest = find_nearest(surface->meridian->bundles, (Vec2){radius, local.z});
    const Vec2 spoke =
        radius > 0 ? vec2_scale((Vec2){local.x, local.y}, nearest.side / radius) : (Vec2){1, 0};
    const Vec2 foot = nearest.point;
    const Vec2 normal = vec2_perpendicular(piece_tangent(&nearest.stretch->piece, nearest.t));
    return (SurfaceFoot){
        frame3_point(&surface->frame, (Vec3){foot.x * spoke.x, foot.x * spoke.y, foot.y}),
        frame3_vector(&surface->frame, (Vec3){normal.x * spoke.x, normal.x * spoke.y, normal.y}),
        nearest.distance};
}
