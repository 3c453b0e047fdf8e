#include "intersect/pencil.h"

#include "geometry/tolerance.h"

/* A centre farther off than this many sizes is not computed with. */
static const double FAR_CENTRE = 4;

Pencil pencil_of(const AxisPair *axes)
{
    const Frame2 *second = &axes->meridian_frame[1];
    const double middle = interval_middle(axes->surface[0].meridian->box.y);
    if (axes->position != AXES_MEET)
        return (Pencil){*axes, level_field_along((Vec2){0, 1}), true};

    const double centre = second->origin.y - second->origin.x * second->y.y / second->y.x;
    if (fabs(centre - middle) <= FAR_CENTRE * axes->size)
        return (Pencil){*axes, level_field_around((Vec2){0, centre}), false};
    const double away = middle > centre ? 1 : -1;
    return (Pencil){
        *axes,
        {.origin = {0, middle}, .curvature = 1 / fabs(middle - centre), .gradient = {0, away}},
        true};
}

double pencil_level(const Pencil *pencil, double measure)
{
    const double curvature = pencil->field.curvature;
    if (curvature == 0)
        return measure;
    if (!pencil->is_flat)
        return measure * measure / 2;
    return curvature * (measure - 1 / curvature) * (measure + 1 / curvature) / 2;
}

double pencil_measure(const Pencil *pencil, Vec3 point)
{
    if (pencil->axes.position == AXES_MEET)
        return vec3_distance(point, pencil->axes.centre);
    return line_height(surface_axis(&pencil->axes.surface[0]), point);
}

Vec2 pencil_reflect(const Pencil *pencil, int side, Vec2 point)
{
    const Frame2 *frame = &pencil->axes.meridian_frame[side];
    return vec2_step(point, frame->x, -2 * vec2_dot(vec2_sub(point, frame->origin), frame->x));
}

/* Nearly parallel chords cross at a glancing angle, so there the foot is found from the
 * second parallel's centre and radius instead of from its plane. So it is where both parallels are
 * tiny against their sphere. */
static double foot_on_first_chord(const Pencil *pencil, Vec2 first, Vec2 second,
                                  Vec2 second_reflected)
{
    const Vec2 across = pencil->axes.meridian_frame[1].x;
    const double widths =
        2 * fabs(first.x) + fabs(vec2_dot(vec2_sub(second, second_reflected), across));
    const bool are_tiny =
        widths * fabs(across.y) < WELL_CONDITIONED * fabs(second.x + second_reflected.x);
    if (!pencil->is_flat && !are_tiny)
        return second.x + (first.y - second.y) * across.x / across.y;
    const double rise = (second.y - first.y) * (second_reflected.y - first.y);
    return (first.x * first.x + second.x * second_reflected.x + rise) /
           (second.x + second_reflected.x);
}

/* The depth comes from the smaller parallel, where it has more digits. */
Meeting pencil_cross_chords(const Pencil *pencil, Vec2 first, Vec2 second)
{
    const Vec2 reflected = pencil_reflect(pencil, 1, second);
    const Vec2 chord = vec2_sub(second, reflected);
    const Vec2 foot = {foot_on_first_chord(pencil, first, second, reflected), first.y};
    if (vec2_dot(chord, chord) < first.x * first.x)
        return (Meeting){foot, vec2_dot(vec2_sub(second, foot), vec2_sub(foot, reflected)), false};
    return (Meeting){foot, (first.x - foot.x) * (first.x + foot.x), false};
}

Meeting pencil_meet(const Pencil *pencil, Vec2 first, Vec2 second)
{
    const Meeting meeting = pencil_cross_chords(pencil, first, second);
    const double shallow = TOLERANCE_FLAT_CONTACT * pencil->axes.size;
    if (!(fabs(meeting.depth2) <= shallow * shallow))
        return meeting;
    const Vec2 end = {copysign(first.x, meeting.foot.x), first.y};
    const double gap =
        fmin(vec2_distance(end, second), vec2_distance(end, pencil_reflect(pencil, 1, second)));
    return gap <= 2 * pencil->axes.tolerance ? (Meeting){end, 0, true} : meeting;
}
