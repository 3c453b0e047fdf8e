/* The auxiliaries that cut both surfaces in parallels: spheres about the point where the axes
 * meet, or planes across parallel axes. Each is a level line in the plane of the axes. */
#pragma once

#include "geometry/level.h"
#include "geometry/tolerance.h"
#include "intersect/axes.h"

typedef struct {
    AxisPair axes;
    LevelField field;
    bool is_flat; /* planes, or spheres so large that their centre would cost digits */
} Pencil;

/* How two parallels on one auxiliary meet. Seen across the plane of the axes each is a chord. */
typedef struct {
    Vec2 foot;       /* where the chords cross, if need be when produced */
    double depth2;   /* the square of the points' distance from the plane; negative if they miss */
    bool is_contour; /* the chords share an end, which is then the foot */
} Meeting;

Pencil pencil_of(const AxisPair *axes);

/* The level of the auxiliary that the user names by `measure`: a sphere by its radius, a plane by
 * its height on the first axis. */
double pencil_level(const Pencil *pencil, double measure);

/* The other end of the chord that is the parallel through `point`. */
static inline Vec2 pencil_reflect(const Pencil *pencil, int side, Vec2 point)
{
    const Frame2 *frame = &pencil->axes.meridian_frame[side];
    return vec2_step(point, frame->x, -2 * vec2_dot(vec2_sub(point, frame->origin), frame->x));
}

/* Nearly parallel chords cross at a glancing angle, so there the foot is found from the
 * second parallel's centre and radius instead of from its plane. So it is where both parallels are
 * tiny against their sphere. */
static inline double pencil_foot(const Pencil *pencil, Vec2 first, Vec2 second,
                                 Vec2 second_reflected)
{
    if (!pencil->is_flat) {
        const Vec2 across = pencil->axes.meridian_frame[1].x;
        const double widths =
            2 * fabs(first.x) + fabs(vec2_dot(vec2_sub(second, second_reflected), across));
        if (widths * fabs(across.y) >= WELL_CONDITIONED * fabs(second.x + second_reflected.x))
            return second.x + (first.y - second.y) * across.x / across.y;
    }
    const double rise = (second.y - first.y) * (second_reflected.y - first.y);
    return (first.x * first.x + second.x * second_reflected.x + rise) /
           (second.x + second_reflected.x);
}

/* The parallels are those through two points of the given meridians, in the axes' plane. The depth
 * comes from the smaller, where it has more digits. */
static inline Meeting pencil_cross_chords(const Pencil *pencil, Vec2 first, Vec2 second)
{
    const Vec2 reflected = pencil_reflect(pencil, 1, second);
    const Vec2 chord = vec2_sub(second, reflected);
    const Vec2 foot = {pencil_foot(pencil, first, second, reflected), first.y};
    if (vec2_dot(chord, chord) < first.x * first.x)
        return (Meeting){foot, vec2_dot(vec2_sub(second, foot), vec2_sub(foot, reflected)), false};
    return (Meeting){foot, (first.x - foot.x) * (first.x + foot.x), false};
}

/* The same, but rounded to a contour point where the chords share an end. */
static inline Meeting pencil_meet(const Pencil *pencil, Vec2 first, Vec2 second)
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
