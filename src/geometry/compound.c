#include "geometry/compound.h"

/* Below, a Vec2 is a distance from a segment's axis and a height above its seam. */

Box2 compound_domain(const Compound *compound)
{
    const Interval side = {-compound->size, compound->size};
    return compound->base == BASE_PLANE ? (Box2){side, side} : (Box2){{0, 2 * G_PI}, {0, G_PI}};
}

Vec3 compound_base_point(const Compound *compound, Vec2 parameters)
{
    if (compound->base == BASE_PLANE)
        return (Vec3){parameters.x, parameters.y, 0};
    const Vec2 turn = vec2_polar(parameters.x);
    const Vec2 fall = vec2_scale(vec2_polar(parameters.y), compound->size);
    return (Vec3){turn.x * fall.y, turn.y * fall.y, fall.x};
}

Vec2 compound_parameters(const Compound *compound, Vec3 point)
{
    if (compound->base == BASE_PLANE)
        return (Vec2){point.x, point.y};
    return (Vec2){G_PI + atan2(-point.y, -point.x), atan2(hypot(point.x, point.y), point.z)};
}

double join_depth(const Compound *compound, const Join *join, Vec3 point)
{
    const Vec3 local = frame3_local(&join->frame, point);
    if (compound->base == BASE_PLANE)
        return join->radius - vec2_length((Vec2){local.x, local.y});
    return join->shape == SEGMENT_NOTCH ? local.z - fabs(local.x) : local.z;
}

/* A notch's seam is an arc in each of its two faces. */
Vec3 join_seam_point(const Compound *compound, const Join *join, double share)
{
    if (join->shape != SEGMENT_NOTCH) {
        const Vec2 spoke = vec2_scale(vec2_polar(2 * G_PI * share), join->radius);
        return frame3_point(&join->frame, (Vec3){spoke.x, spoke.y, 0});
    }
    const double distance = vec3_dot(join->frame.origin, join->frame.z) / G_SQRT2;
    const double radius = sqrt(compound->size * compound->size - distance * distance);
    const Vec2 spoke = vec2_polar(acos(distance / radius) * (fabs(4 * share - 2) - 1));
    const double out = (radius * spoke.x - distance) / G_SQRT2;
    return frame3_point(&join->frame, (Vec3){share < 0.5 ? out : -out, radius * spoke.y, out});
}

/* Where a ray from inside a segment that stands above its seam leaves it. */
static Vec2 cast(SegmentShape shape, Vec2 size, Vec2 from, Vec2 run)
{
    if (shape == SEGMENT_CONE)
        return vec2_step(from, run,
                         (size.y * (1 - from.x / size.x) - from.y) /
                             (run.y + size.y * run.x / size.x));
    if (shape == SEGMENT_CYLINDER)
        return vec2_step(
            from, run,
            fmin((size.y - from.y) / run.y, run.x > 0 ? (size.x - from.x) / run.x : INFINITY));
    const double centre = cap_centre(size.x, size.y);
    const Vec2 offset = {from.x, from.y - centre};
    const Vec2 unit = vec2_unit(run);
    const double aside = vec2_cross(offset, unit);
    return vec2_step(from, unit,
                     sqrt(fmax(0, pow(size.y - centre, 2) - aside * aside)) -
                         vec2_dot(offset, unit));
}

/* From a point of one cap of a sphere to the other cap, keeping its share of the way from the pole
 * to the seam. `centre` is the sphere's. */
static Vec2 to_other_cap(double radius, double centre, Vec2 point, double side)
{
    const double seam = atan2(radius, -side * centre);
    const double angle = atan2(point.x, side * (point.y - centre)) * (G_PI - seam) / seam;
    return vec2_step((Vec2){0, centre}, (Vec2){sin(angle), -side * cos(angle)},
                     hypot(radius, centre));
}

/* For a segment above its seam, from the seam's plane. `way` gets the intermediary's point and the
 * end. */
static void lift(const Join *join, double radius, Vec2 run, Vec2 way[2])
{
    const Vec2 size = {join->radius, fabs(join->height)};
    const double centre = cap_centre(size.x, size.y);
    if (join->projection != PROJECTION_INTERMEDIARY) {
        way[1] = cast(join->shape, size, (Vec2){radius, 0}, run);
    } else if (join_uses_other_cap(join)) {
        way[0] = (Vec2){radius, centre - sqrt(fmax(0, pow(size.y - centre, 2) - radius * radius))};
        way[1] = to_other_cap(size.x, centre, way[0], -1);
    } else {
        way[0] = cast(SEGMENT_CONE, size, (Vec2){radius, 0}, run);
        way[1] = cast(join->shape, size, way[0], (Vec2){size.y, size.x});
    }
}

static void pass_round(const Join *join, Vec2 point, Vec2 way[2])
{
    const bool is_central = join->projection == PROJECTION_CENTRAL;
    const Vec2 run = is_central ? (Vec2){point.x, point.y - join->centre} : (Vec2){0, 1};
    const double radius = point.x - point.y * run.x / run.y;
    const double side = join->height < 0 ? -1 : 1;
    way[0] = point;
    if (join->shape == SEGMENT_FLAT) {
        if (join->projection == PROJECTION_INTERMEDIARY)
            way[0] =
                to_other_cap(join->radius, -vec3_dot(join->frame.origin, join->frame.z), point, 1);
        way[1] = (Vec2){is_central ? radius : way[0].x, 0};
        return;
    }
    way[0].y *= side;
    lift(join, radius, (Vec2){side * run.x / run.y, 1}, way);
    way[0].y *= side;
    way[1].y *= side;
}

static Vec3 pass_notch(const Join *join, Vec3 local)
{
    if (join->projection != PROJECTION_CENTRAL)
        return (Vec3){local.x, local.y, fabs(local.x)};
    return vec3_lerp((Vec3){0, 0, join->centre}, local,
                     -join->centre / (local.z - fabs(local.x) - join->centre));
}

static void pass_through(const Join *join, Passage *passage)
{
    const Vec3 local = frame3_local(&join->frame, passage->base);
    if (join->shape == SEGMENT_NOTCH) {
        passage->end = frame3_point(&join->frame, pass_notch(join, local));
        return;
    }
    const double radius = vec2_length((Vec2){local.x, local.y});
    const Vec2 spoke = vec2_unit((Vec2){local.x, local.y});
    Vec2 way[2];
    pass_round(join, (Vec2){radius, local.z}, way);
    passage->between =
        frame3_point(&join->frame, (Vec3){way[0].x * spoke.x, way[0].x * spoke.y, way[0].y});
    passage->end =
        frame3_point(&join->frame, (Vec3){way[1].x * spoke.x, way[1].x * spoke.y, way[1].y});
}

Passage compound_pass(const Compound *compound, Vec3 base_point)
{
    Passage passage = {base_point, base_point, base_point, -1};
    for (guint i = 0; i < compound->count && passage.join < 0; i++) {
        if (join_depth(compound, &compound->joins[i], base_point) > 0) {
            passage.join = (int)i;
            pass_through(&compound->joins[i], &passage);
        }
    }
    return passage;
}
