#include "intersect/axes.h"

#include "geometry/tolerance.h"

static Vec2 in_plane(const Frame3 *plane, Vec3 vector)
{
    return (Vec2){vec3_dot(vector, plane->x), vec3_dot(vector, plane->z)};
}

/* Rounding slides the crossing of nearly parallel axes far along them. If a spherical piece has its
 * centre on both, the second axis is moved by that rounding so that they cross there. */
static void meet_at_sphere(AxisPair *pair)
{
    Frame2 *second = &pair->meridian_frame[1];
    for (int side = 0; side < 2; side++) {
        const Meridian *meridian = pair->surface[side].meridian;
        const Frame2 *other = &pair->meridian_frame[1 - side];
        for (guint i = 0; i < meridian_length(meridian); i++) {
            const Piece *piece = meridian_piece(meridian, i);
            const Vec2 centre = frame2_point(&pair->meridian_frame[side], piece->c[0]);
            const double miss = vec2_dot(vec2_sub(centre, other->origin), other->x);
            if (piece->kind == PIECE_ARC && piece->c[0].x == 0 &&
                fabs(miss) <= pair->tolerance / 4) {
                second->origin = vec2_step(second->origin, other->x, side == 0 ? miss : -miss);
                return;
            }
        }
    }
}

/* Keeps each meridian on the side of its axis on which it was given. */
static void lay_out_plane(AxisPair *pair, Vec3 toward, Vec3 on_second_axis)
{
    const Surface *first = &pair->surface[0];
    const Surface *second = &pair->surface[1];
    pair->plane = frame3_toward(surface_axis(first),
                                vec3_scale(toward, vec3_dot(toward, first->frame.x) < 0 ? -1 : 1));

    Vec2 up = vec2_unit(in_plane(&pair->plane, second->frame.z));
    Vec2 anchor = in_plane(&pair->plane, vec3_sub(on_second_axis, pair->plane.origin));
    if (pair->position != AXES_MEET)
        up = (Vec2){0, up.y < 0 ? -1 : 1};
    if (pair->position == AXES_COAXIAL)
        anchor.x = 0;
    Vec2 out = vec2_perpendicular(up);
    if (vec2_dot(out, in_plane(&pair->plane, second->frame.x)) <= 0)
        out = vec2_scale(out, -1);

    pair->meridian_frame[0] = (Frame2){{0, 0}, {1, 0}, {0, 1}};
    pair->meridian_frame[1] = (Frame2){
        vec2_step(anchor, up, -line_height(surface_axis(second), on_second_axis)), out, up};
    if (pair->position != AXES_MEET)
        return;
    if (pair->angle < WELL_CONDITIONED) {
        meet_at_sphere(pair);
        anchor = pair->meridian_frame[1].origin;
    }
    pair->centre = line_at(surface_axis(first), anchor.y - anchor.x * up.y / up.x);
}

/* The axes are compared where the surfaces are: by the offsets from the first axis of two points
 * of the second, one either side of its surface. This stays exact for nearly parallel axes. */
AxisPair axis_pair_of(const Surface *first, const Surface *second)
{
    const Ball balls[] = {surface_ball(first), surface_ball(second)};
    const double remoteness = vec3_length(first->frame.origin) + vec3_length(second->frame.origin) +
                              vec3_length(balls[0].centre) + vec3_length(balls[1].centre);
    AxisPair pair = {.surface = {*first, *second},
                     .size = 2 * MAX(balls[0].radius, balls[1].radius)};
    pair.tolerance = tolerance_for(pair.size, remoteness);

    const Vec3 middle = line_offset(surface_axis(first), balls[1].centre);
    const Vec3 lean = vec3_reject(second->frame.z, first->frame.z);
    const Vec3 drift = vec3_scale(lean, pair.size / 2);
    const Vec3 farther = vec3_step(middle, drift, vec3_dot(middle, drift) < 0 ? -1 : 1);
    pair.angle = atan2(vec3_length(lean), fabs(vec3_dot(first->frame.z, second->frame.z)));

    if (vec3_length(farther) <= 2 * pair.tolerance) {
        pair.position = AXES_COAXIAL;
    } else if (vec3_length(drift) <= pair.tolerance / 4) {
        pair.position = AXES_PARALLEL;
        pair.distance = vec3_length(middle);
    } else if (2 * vec3_length(vec3_cross(middle, drift)) <=
               pair.tolerance * vec3_length(farther)) {
        pair.position = AXES_MEET;
    } else {
        pair.position = AXES_SKEW;
        pair.distance = vec3_length(vec3_cross(middle, vec3_unit(lean)));
        return pair;
    }
    lay_out_plane(&pair, pair.position == AXES_COAXIAL ? first->frame.x : farther, balls[1].centre);
    return pair;
}

bool axis_pair_is_apart(const AxisPair *pair)
{
    for (int side = 0; side < 2; side++) {
        const Line axis = surface_axis(&pair->surface[side]);
        const Surface *other = &pair->surface[1 - side];
        const Box2 box = other->meridian->box;
        const double sine = vec3_length(vec3_cross(axis.direction, other->frame.z));
        const Interval heights =
            interval_shift(interval_scale(box.y, vec3_dot(axis.direction, other->frame.z)),
                           line_height(axis, other->frame.origin));
        const double reach = sine * interval_magnitude(box.x) + TOLERANCE_FLAT_CONTACT * pair->size;
        if (!interval_overlaps(interval_widen(heights, reach), pair->surface[side].meridian->box.y))
            return true;
    }
    return false;
}

Frame2 axis_pair_meridian_frame(const AxisPair *pair, int side, bool reflected)
{
    Frame2 frame = pair->meridian_frame[side];
    frame.x = vec2_scale(frame.x, reflected ? -1 : 1);
    return frame;
}
