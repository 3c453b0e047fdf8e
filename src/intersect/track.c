#include "intersect/track.h"

#include "geometry/crossing.h"
#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

/* A point that divides a chord more unevenly than this ratio is not about halfway. */
static const double LOPSIDED = 0.1;

/* The share of the chord tolerance that is spent on a circle. */
static const double ARC_SAG = 0.9;

/* A contour point of a track. */
typedef struct {
    double progress; /* grows along the track, and so sorts the stops */
    Station station;
} Stop;

/* A circle seen edge on. */
typedef struct {
    Vec2 centre, direction;
    double radius;
} Diameter;

/* The squared depth, from one station (0) to another (1). */
typedef struct {
    ScalarFunction base;
    const Track *track;
    const Station *from, *to;
} DepthCourse;

Station track_station(const Pencil *pencil, const double t[2], const Vec2 on[2])
{
    return (Station){{t[0], t[1]}, {on[0], on[1]}, pencil_meet(pencil, on[0], on[1])};
}

static inline Sample station_sample(const Station *station)
{
    const Meeting *meeting = &station->meeting;
    return (Sample){{meeting->foot.x, sqrt(MAX(meeting->depth2, 0)), meeting->foot.y},
                    {station->t[0], station->t[1]}};
}

/* The piece that moves more leads. The other follows by level, which is then well conditioned
 * even at a tangent sphere. */
G_ALWAYS_INLINE static inline Station station_between(const Track *track, const double from[2],
                                                      const double to[2], double share)
{
    const int leader =
        fabs(to[1] - from[1]) * track->pace[1] > fabs(to[0] - from[0]) * track->pace[0];
    const int follower = 1 - leader;
    const LevelField *field = &track->pencil->field;
    double t[2];
    Vec2 on[2];
    t[leader] = from[leader] + share * (to[leader] - from[leader]);
    on[leader] = piece_at(&track->piece[leader], t[leader]);
    t[follower] =
        level_solve(field, &track->piece[follower], interval_between(from[follower], to[follower]),
                    track->rising[follower], level_at(field, on[leader]));
    on[follower] = piece_at(&track->piece[follower], t[follower]);
    return (Station){{t[0], t[1]}, {on[0], on[1]}, pencil_meet(track->pencil, on[0], on[1])};
}

/* The angle about the first axis, from the plane of the axes. */
static double azimuth_of(const Sample *sample)
{
    return atan2(sample->point.y, sample->point.x);
}

/* Whether the middle point is well away from both the others, and lies between them: in azimuth, or
 * on their chord, as where the curve runs along a meridian. */
static bool is_in_order(const Sample *from, const Sample *middle, const Sample *to)
{
    const Vec3 before = vec3_sub(middle->point, from->point);
    const Vec3 after = vec3_sub(to->point, middle->point);
    const Interval squares = interval_between(vec3_dot(before, before), vec3_dot(after, after));
    if (squares.lo < LOPSIDED * LOPSIDED * squares.hi)
        return false;
    return vec3_cross(from->point, middle->point).z * vec3_cross(middle->point, to->point).z >= 0 ||
           vec3_distance_to_segment(middle->point, from->point, to->point) <=
               LOPSIDED * sqrt(squares.lo);
}

static Vec3 point_at_azimuth(const Station *station, double azimuth)
{
    const Vec2 spoke = vec2_scale(vec2_polar(azimuth), fabs(station->on[0].x));
    return (Vec3){spoke.x, spoke.y, station->on[0].y};
}

/* From the station's second parallel to the point, in a plane through that parallel's axis. */
static Vec2 offset_from_second(const Track *track, const Station *station, Vec3 point)
{
    const Frame2 *frame = &track->pencil->axes.meridian_frame[1];
    const Vec2 foot = {point.x, point.z};
    const double given = vec2_dot(vec2_sub(station->on[1], frame->origin), frame->x);
    const double radius = hypot(vec2_dot(vec2_sub(foot, frame->origin), frame->x), point.y);
    return vec2_step(vec2_scale(frame->x, copysign(radius, given) - given), frame->y,
                     vec2_dot(vec2_sub(foot, station->on[1]), frame->y));
}

/* Whether a point of the first parallel is as near the second surface as a contour point has to be.
 */
static bool is_on_second(const Track *track, const Station *station, Vec3 point)
{
    const Vec2 tangent = piece_tangent(&track->piece[1], station->t[1]);
    return fabs(vec2_cross(offset_from_second(track, station, point), tangent)) <=
           2 * track->pencil->axes.tolerance;
}

/* Whether the first parallel lies on the second surface all round. It is farthest from it in the
 * plane of the axes. */
static bool lies_on_second(const Track *track, const Station *station)
{
    for (int half = 0; half < 2; half++) {
        const Vec3 point = point_at_azimuth(station, half * G_PI);
        if (!is_on_second(track, station, point))
            return false;
    }
    return true;
}

static bool runs_along_parallel(const Track *track, const Sample *from, const Sample *to)
{
    const Piece *piece = &track->piece[0];
    return vec2_distance(piece_at(piece, from->t[0]), piece_at(piece, to->t[0])) <=
           TOLERANCE_WIGGLE * track->pencil->axes.size;
}

/* Near a contour point the curve moves like the square root of the level. Where the two parallels
 * all but coincide, rounding scatters their crossing, and the curve is led evenly along them. */
static bool sample_between(const SampledCurve *curve, const Sample *from, const Sample *to,
                           Sample *middle)
{
    const double share = 0.5 + 0.25 * ((to->point.y == 0) - (from->point.y == 0));
    const Track *track = (const Track *)curve;
    Station station = station_between(track, from->t, to->t, share);
    if (station.meeting.is_contour && !track->is_in_plane)
        station.meeting = pencil_cross_chords(track->pencil, station.on[0], station.on[1]);
    *middle = station_sample(&station);
    const bool has_moved = (middle->t[0] != from->t[0] || middle->t[1] != from->t[1]) &&
                           (middle->t[0] != to->t[0] || middle->t[1] != to->t[1]);
    const bool is_found = has_moved && station.meeting.depth2 >= 0;
    if (track->is_in_plane || (is_found && is_in_order(from, middle, to)))
        return is_found;
    if (is_found && !runs_along_parallel(track, from, to) && !lies_on_second(track, &station))
        return true;
    const Vec3 led = point_at_azimuth(&station, (azimuth_of(from) + azimuth_of(to)) / 2);
    if (!is_on_second(track, &station, led) ||
        vec2_length(offset_from_second(track, &station, led)) >
            TOLERANCE_WELD * track->pencil->axes.size)
        return is_found;
    middle->point = led;
    return true;
}

static bool is_gentle(const SampledCurve *curve, const Sample *from, const Sample *to)
{
    const Track *track = (const Track *)curve;
    const double negligible = TOLERANCE_WIGGLE * track->pencil->axes.size;
    return piece_is_gentle(&track->piece[0], interval_between(from->t[0], to->t[0]), negligible) &&
           piece_is_gentle(&track->piece[1], interval_between(from->t[1], to->t[1]), negligible);
}

Track track_new(const Pencil *pencil, const Piece *first, const Piece *second,
                const Station ends[2])
{
    Track track = {
        .curve = {sample_between, is_gentle}, .pencil = pencil, .end = {ends[0], ends[1]}};
    for (int side = 0; side < 2; side++) {
        const Interval range = interval_between(ends[0].t[side], ends[1].t[side]);
        track.piece[side] = piece_part(side == 0 ? first : second, range);
        track.rising[side] = ends[1].t[side] > ends[0].t[side];
        if (interval_width(range) > 0)
            track.pace[side] =
                vec2_distance(ends[0].on[side], ends[1].on[side]) / interval_width(range);
    }
    return track;
}

/* Steps round a circle that is square to the plane of the axes, where it has this diameter. */
static void sample_circle(Diameter diameter, const Sample ends[2], double chord_tolerance,
                          GArray *samples)
{
    const Vec2 centre = diameter.centre;
    const Vec2 out = diameter.direction;
    const double radius = diameter.radius;
    double angles[2];
    for (int end = 0; end < 2; end++) {
        const Vec3 point = ends[end].point;
        angles[end] = atan2(point.y, vec2_dot(vec2_sub((Vec2){point.x, point.z}, centre), out));
    }
    const guint chords =
        polyline_arc_chords(radius, fabs(angles[1] - angles[0]), ARC_SAG * chord_tolerance);
    const Vec2 turn = vec2_polar((angles[1] - angles[0]) / chords);
    Vec2 spoke = vec2_scale(vec2_polar(angles[0]), radius);
    Sample *filled = &g_array_index(g_array_set_size(samples, chords + 1), Sample, 0);
    for (guint i = 0; i <= chords; i++) {
        const Vec2 foot = vec2_step(centre, out, spoke.x);
        filled[i] = (Sample){.point = {foot.x, spoke.y, foot.y}};
        spoke = vec2_step(vec2_scale(spoke, turn.x), vec2_perpendicular(spoke), turn.y);
    }
}

/* Whether the curve is a parallel that stands still, and then which. */
static bool find_still_parallel(const Track *track, Diameter *diameter)
{
    const int still = track->pace[1] == 0;
    if (!(track->pace[still] == 0 && track->pace[1 - still] > 0) ||
        !piece_is_elementary(&track->piece[1 - still]))
        return false;
    const Vec2 on = track->end[0].on[still];
    const Vec2 centre = vec2_lerp(on, pencil_reflect(track->pencil, still, on), 0.5);
    *diameter =
        (Diameter){centre, track->pencil->axes.meridian_frame[still].x, vec2_distance(on, centre)};
    return true;
}

static bool sweeps_sphere(const Track *track, int side)
{
    const Piece *piece = &track->piece[side];
    const AxisPair *axes = &track->pencil->axes;
    const Frame2 *frame = &axes->meridian_frame[side];
    return piece->kind == PIECE_ARC &&
           fabs(vec2_dot(vec2_sub(piece->c[0], frame->origin), frame->x)) <=
               TOLERANCE_NOISE * axes->tolerance;
}

/* Whether the curve is the circle in which two spheres clearly cross, and then which. */
static bool find_circle_of_spheres(const Track *track, Diameter *diameter)
{
    if (!sweeps_sphere(track, 0) || !sweeps_sphere(track, 1))
        return false;
    const Vec2 *first = track->piece[0].c;
    const Vec2 *second = track->piece[1].c;
    const Vec2 apart = vec2_sub(second[0], first[0]);
    const double distance2 = vec2_dot(apart, apart);
    const double radii2[] = {vec2_dot(first[1], first[1]), vec2_dot(second[1], second[1])};
    const double share = (distance2 + radii2[0] - radii2[1]) / (2 * distance2);
    const double radius2 = radii2[0] - share * share * distance2;
    const double least2 = WELL_CONDITIONED * MAX(radii2[0], radii2[1]);
    if (!(distance2 >= least2 && radius2 >= least2))
        return false;
    *diameter = (Diameter){vec2_step(first[0], apart, share), vec2_unit(vec2_perpendicular(apart)),
                           sqrt(radius2)};
    return true;
}

void track_sample(const Track *track, const Station ends[2], double chord_tolerance,
                  GArray *samples)
{
    const Sample from_to[] = {station_sample(&ends[0]), station_sample(&ends[1])};
    g_array_set_size(samples, 0);
    Diameter diameter;
    if (!track->is_in_plane &&
        (find_still_parallel(track, &diameter) || find_circle_of_spheres(track, &diameter)))
        sample_circle(diameter, from_to, chord_tolerance, samples);
    else
        sampler_run(&track->curve, &from_to[0], &from_to[1], chord_tolerance, samples);
}

static void add_stop(const Track *track, const double t[2], Vec2 point, GArray *stops)
{
    Stop stop = {0,
                 {{t[0], t[1]},
                  {piece_at(&track->piece[0], t[0]), piece_at(&track->piece[1], t[1])},
                  {point, 0, true}}};
    for (int side = 0; side < 2; side++)
        if (interval_width(track->piece[side].range) > 0)
            stop.progress +=
                fabs(t[side] - track->end[0].t[side]) / interval_width(track->piece[side].range);
    g_array_append_val(stops, stop);
}

static Piece piece_of(const Track *track, int side, bool reflected)
{
    if (!reflected)
        return track->piece[side];
    const Pencil *pencil = track->pencil;
    const Vec2 across = pencil->axes.meridian_frame[side].x;
    const Frame2 mirror = {pencil_reflect(pencil, side, (Vec2){0, 0}),
                           vec2_step((Vec2){1, 0}, across, -2 * across.x),
                           vec2_step((Vec2){0, 1}, across, -2 * across.y)};
    return piece_placed(&track->piece[side], &mirror);
}

/* The piece `still` is cut to a point. */
static void add_stop_at_point(const Track *track, const Piece pieces[2], int still, GArray *stops)
{
    const Vec2 point = piece_start(&pieces[still]);
    double t[2];
    t[still] = pieces[still].range.lo;
    t[1 - still] = level_nearest(&pieces[1 - still], point);
    if (vec2_distance(piece_at(&pieces[1 - still], t[1 - still]), point) <=
        4 * track->pencil->axes.tolerance)
        add_stop(track, t, point, stops);
}

/* The contour points are where either meridian or its reflection meets the other or its. */
static void find_stops(const Track *track, GArray *stops)
{
    g_autoptr(GArray) crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    for (int choice = 0; choice < 4; choice++) {
        const Piece pieces[] = {piece_of(track, 0, choice / 2), piece_of(track, 1, choice % 2)};
        if (interval_width(pieces[0].range) == 0 || interval_width(pieces[1].range) == 0)
            add_stop_at_point(track, pieces, interval_width(pieces[1].range) == 0, stops);
        else
            crossings_find(&pieces[0], &pieces[1], track->pencil->axes.tolerance, crossings);
    }
    for (guint i = 0; i < crossings->len; i++) {
        const Crossing *crossing = &g_array_index(crossings, Crossing, i);
        add_stop(track, crossing->t, crossing->point, stops);
    }
}

static bool are_one_point(const Track *track, const Station *a, const Station *b)
{
    const AxisPair *axes = &track->pencil->axes;
    const double distance = vec2_distance(a->meeting.foot, b->meeting.foot);
    if (!a->meeting.is_contour || !b->meeting.is_contour ||
        distance > TOLERANCE_FLAT_CONTACT * axes->size)
        return false;
    return distance <= 4 * axes->tolerance ||
           station_between(track, a->t, b->t, 0.5).meeting.is_contour;
}

static bool differ_in_sign(const Station *a, const Station *b)
{
    return a->meeting.depth2 * b->meeting.depth2 < 0;
}

static Jet depth_at(const ScalarFunction *self, double share)
{
    const DepthCourse *course = (const DepthCourse *)self;
    const Station station = station_between(course->track, course->from->t, course->to->t, share);
    return (Jet){station.meeting.depth2, NAN, 0};
}

/* The contour point between two stations of which only one is real. */
static Station contour_between(const Track *track, const Station *from, const Station *to)
{
    const DepthCourse course = {{depth_at, NULL}, track, from, to};
    const double share =
        roots_refine(&course.base, (Interval){0, 1}, from->meeting.depth2 < 0, NAN);
    Station station = station_between(track, from->t, to->t, share);
    const Vec2 end = {copysign(station.on[0].x, station.meeting.foot.x), station.on[0].y};
    station.meeting = (Meeting){end, 0, true};
    return station;
}

/* Within rounding of a special position, a change of sign can slip between the tests in the
 * plane. Finding it here keeps the two mirrored halves joined. */
static void append_station(const Track *track, const Station *next, GArray *stations)
{
    const Station last = g_array_index(stations, Station, stations->len - 1);
    if (!last.meeting.is_contour || !next->meeting.is_contour) {
        const Station middle = station_between(track, last.t, next->t, 0.5);
        const Station *const brackets[][2] = {{&last, middle.meeting.is_contour ? next : &middle},
                                              {&middle, next}};
        for (size_t i = 0; i < G_N_ELEMENTS(brackets); i++) {
            if (differ_in_sign(brackets[i][0], brackets[i][1])) {
                const Station found = contour_between(track, brackets[i][0], brackets[i][1]);
                g_array_append_val(stations, found);
            }
        }
    }
    g_array_append_vals(stations, next, 1);
}

void track_list_stations(const Track *track, GArray *stations)
{
    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(Stop));
    find_stops(track, stops);
    g_array_sort(stops, compare_doubles);

    g_array_append_vals(g_array_set_size(stations, 0), &track->end[0], 1);
    for (guint i = 0; i < stops->len; i++) {
        const Station *station = &g_array_index(stops, Stop, i).station;
        if (!are_one_point(track, &g_array_index(stations, Station, stations->len - 1), station) &&
            !are_one_point(track, station, &track->end[1]))
            append_station(track, station, stations);
    }
    append_station(track, &track->end[1], stations);
}

Meeting track_meeting_between(const Track *track, const Station *from, const Station *to)
{
    if (!from->meeting.is_contour)
        return from->meeting;
    if (!to->meeting.is_contour)
        return to->meeting;
    /* Off the middle, where symmetry may put a point at which the surfaces all but touch. */
    const Meeting aside = station_between(track, from->t, to->t, 1 / G_E).meeting;
    if (!aside.is_contour)
        return aside;
    /* A loop that is deeper than the tolerance only at its middle is a loop still. */
    const Meeting middle = station_between(track, from->t, to->t, 0.5).meeting;
    return middle.depth2 > 0 ? middle : aside;
}
