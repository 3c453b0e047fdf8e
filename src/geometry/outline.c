#include "geometry/outline.h"

#include "geometry/level.h"
#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/sampler.h"
#include "geometry/tolerance.h"

/* On the parallel at (r, h), the normal is square to the line of sight at the angles ±δ,
 * where cos δ = (r′ along + nearness (h′ r − r′ h)) / (h′ across). The viewer is at
 * (across, along) / nearness, which for a parallel projection is infinitely far. */
typedef struct {
    SampledCurve base;
    const Surface *surface;
    const Piece *piece;
    Frame3 facing;        /* the surface's, turned so that the viewer is in its xz plane */
    double across, along; /* the direction to the viewer */
    double nearness;
    double chord_tolerance;
    GArray *outlines;
} Silhouette;

static double turn_cosine(const Silhouette *silhouette, double t, Vec2 point)
{
    const Vec2 tangent = piece_tangent(silhouette->piece, t);
    const double facing =
        tangent.x * silhouette->along + silhouette->nearness * vec2_cross(point, tangent);
    return facing / (tangent.y * silhouette->across);
}

static bool is_square_on(const Silhouette *silhouette)
{
    return silhouette->along == 0 && silhouette->nearness == 0;
}

static Sample sample_at(const Silhouette *silhouette, double t)
{
    const Vec2 point = piece_at(silhouette->piece, t);
    const double wanted = is_square_on(silhouette) ? 0 : turn_cosine(silhouette, t, point);
    const double cosine = CLAMP(wanted, -1, 1);
    const Vec3 local = {point.x * cosine, point.x * sqrt(1 - cosine * cosine), point.y};
    return (Sample){frame3_point(&silhouette->facing, local), {t, 0}};
}

static bool silhouette_between(const SampledCurve *self, const Sample *from, const Sample *to,
                               Sample *middle)
{
    *middle = sample_at((const Silhouette *)self, (from->t[0] + to->t[0]) / 2);
    return middle->t[0] != from->t[0] && middle->t[0] != to->t[0];
}

static bool silhouette_is_gentle(const SampledCurve *self, const Sample *from, const Sample *to)
{
    const Silhouette *silhouette = (const Silhouette *)self;
    return piece_is_gentle(silhouette->piece, interval_between(from->t[0], to->t[0]),
                           silhouette->chord_tolerance);
}

void curves_add_parallel(GArray *outlines, const Surface *surface, Vec2 meridian_point,
                         double chord_tolerance)
{
    const Circle circle = surface_parallel(surface, meridian_point);
    if (circle.radius <= chord_tolerance)
        return;
    const Interval angles = interval_shift(
        surface->sweep, meridian_point.x < 0 && surface_is_partial(surface) ? G_PI : 0);
    g_array_append_vals(
        outlines, &(Curve){polyline_of_arc(&circle, angles, chord_tolerance), true, circle}, 1);
}

void curves_add_meridian(GArray *outlines, const Surface *surface, double angle,
                         double chord_tolerance)
{
    const Frame3 frame = frame3_toward(
        surface_axis(surface), frame3_vector(&surface->frame, (Vec3){cos(angle), sin(angle), 0}));
    g_array_append_vals(
        outlines,
        &(Curve){.points = polyline_of_meridian(surface->meridian, &frame, chord_tolerance)}, 1);
}

static void add_parallel(const Silhouette *silhouette, Vec2 meridian_point)
{
    curves_add_parallel(silhouette->outlines, silhouette->surface, meridian_point,
                        silhouette->chord_tolerance);
}

/* Zero where the meridian's tangent passes through the eye. */
typedef struct {
    ScalarFunction base;
    const Piece *piece;
    Vec2 eye;
} Aim;

static Jet aim_at(const ScalarFunction *self, double t)
{
    const Aim *aim = (const Aim *)self;
    const PieceJet jet = piece_jet(aim->piece, t);
    const Vec2 sight = vec2_sub(jet.point, aim->eye);
    return (Jet){vec2_cross(sight, jet.velocity), vec2_cross(sight, jet.acceleration), 0};
}

static JetBounds aim_over(const ScalarFunction *self, Interval range)
{
    const Aim *aim = (const Aim *)self;
    const PieceBounds bounds = piece_bounds(aim->piece, range);
    const Box2 normal = {interval_shift(interval_scale(bounds.point.y, -1), aim->eye.y),
                         interval_shift(bounds.point.x, -aim->eye.x)};
    return (JetBounds){box2_dot_box(normal, bounds.velocity),
                       box2_dot_box(normal, bounds.acceleration), INTERVAL_WHOLE};
}

static void add_cuts(const Silhouette *silhouette, double sign, GArray *cuts)
{
    const double size = box2_diagonal(silhouette->surface->meridian->box);
    if (silhouette->nearness == 0) {
        const LevelField field =
            level_field_along((Vec2){silhouette->along, sign * silhouette->across});
        level_turns(&field, silhouette->piece, TOLERANCE_COMPUTED * size, cuts);
        return;
    }
    const Aim aim = {
        {aim_at, aim_over},
        silhouette->piece,
        vec2_scale((Vec2){sign * silhouette->across, silhouette->along}, 1 / silhouette->nearness)};
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    roots_find(&aim.base, silhouette->piece->range, TOLERANCE_GIVEN * size, roots);
    for (guint i = 0; i < roots->len; i++)
        if (g_array_index(roots, Root, i).kind == ROOT_CROSSING)
            g_array_append_val(cuts, g_array_index(roots, Root, i).t);
}

/* The pieces of a spline may each be too short to draw, so their outlines are joined. */
static bool continues_last(const Silhouette *silhouette, Vec3 start)
{
    const GArray *outlines = silhouette->outlines;
    const Curve *last =
        outlines->len >= 2 ? &g_array_index(outlines, Curve, outlines->len - 1) : NULL;
    return silhouette->piece->kind == PIECE_CUBIC && last != NULL && !last->is_arc &&
           vec3_distance(polyline_point(last->points, last->points->len - 1), start) <=
               TOLERANCE_NOISE * silhouette->chord_tolerance;
}

/* One side is the mirror image of the other. */
static void add_both_sides(const Silhouette *silhouette, Interval range)
{
    g_autoptr(GArray) samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    const Sample ends[] = {sample_at(silhouette, range.lo), sample_at(silhouette, range.hi)};
    const Line mirror = {silhouette->facing.origin, silhouette->facing.y};
    sampler_run(&silhouette->base, &ends[0], &ends[1], silhouette->chord_tolerance, samples);
    GArray *outlines = silhouette->outlines;
    const bool continues = continues_last(silhouette, ends[0].point);
    if (!continues)
        g_array_append_vals(outlines,
                            (Curve[]){{.points = polyline_new()}, {.points = polyline_new()}}, 2);
    for (guint flips = 0; flips < 2; flips++) {
        GArray *points = g_array_index(outlines, Curve, outlines->len - 1 - flips).points;
        guint filled = points->len;
        g_array_set_size(points, filled + samples->len - continues);
        for (guint i = continues; i < samples->len; i++) {
            const Vec3 point = g_array_index(samples, Sample, i).point;
            g_array_index(points, Vec3, filled++) =
                vec3_step(point, mirror.direction, -2.0 * flips * line_height(mirror, point));
        }
    }
}

/* The outline begins and ends where the meridian's tangent points at the viewer. In a special
 * view, the whole parallel there is an outline. */
static void outline_piece(Silhouette *silhouette)
{
    const Piece *piece = silhouette->piece;
    const bool is_special = is_square_on(silhouette) || silhouette->across == 0;
    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(double));
    for (int sign = is_special ? 1 : -1; sign <= 1; sign += 2)
        add_cuts(silhouette, sign, cuts);
    for (guint i = 0; is_special && i < cuts->len; i++)
        add_parallel(silhouette, piece_at(piece, g_array_index(cuts, double, i)));

    g_array_sort(cuts, compare_doubles);
    g_array_append_val(cuts, piece->range.hi);
    Interval range = interval_point(piece->range.lo);
    for (guint i = 0; i < cuts->len; i++) {
        range = (Interval){range.hi, g_array_index(cuts, double, i)};
        const double middle = interval_middle(range);
        if (fabs(turn_cosine(silhouette, middle, piece_at(piece, middle))) <= 1)
            add_both_sides(silhouette, range);
    }
}

static bool smooth_joint_is_outline(const Silhouette *silhouette, guint index)
{
    const Meridian *meridian = silhouette->surface->meridian;
    const Piece *piece = meridian_piece(meridian, index);
    const Vec2 tangent = piece_tangent(piece, piece->range.lo);
    return meridian_joint_kind(meridian, index) == JOINT_SMOOTH && silhouette->nearness == 0 &&
           fabs(tangent.x * silhouette->along) + fabs(tangent.y * silhouette->across) <
               TOLERANCE_VIEW;
}

/* Where a chord that leaves the sweep passes the plane of an end. */
static Vec3 where_sweep_ends(const Surface *surface, Vec3 inside, Vec3 outside)
{
    for (int end = 0; end < 2; end++) {
        const Line plane = surface_end_plane(surface, end);
        const double heights[] = {line_height(plane, inside), line_height(plane, outside)};
        if (heights[0] > 0 && heights[1] <= 0)
            return vec3_lerp(inside, outside, heights[0] / (heights[0] - heights[1]));
    }
    return outside;
}

static void add_swept_parts(const Surface *surface, const GArray *points, double margin,
                            GArray *outlines)
{
    GArray *part = NULL;
    for (guint i = 0; i < points->len; i++) {
        const Vec3 point = polyline_point(points, i);
        const bool is_in = surface_sweeps(surface, point, margin);
        const bool changes = is_in == (part == NULL);
        if (changes && is_in) {
            part = polyline_new();
            g_array_append_vals(outlines, &(Curve){.points = part}, 1);
        }
        if (changes && i > 0) {
            const Vec3 before = polyline_point(points, i - 1);
            const Vec3 end = is_in ? where_sweep_ends(surface, point, before)
                                   : where_sweep_ends(surface, before, point);
            g_array_append_val(part, end);
        }
        if (is_in)
            g_array_append_val(part, point);
        else
            part = NULL;
    }
}

void curves_trim_to_sweep(GArray *outlines, const Surface *surface, double chord_tolerance)
{
    for (guint i = outlines->len; i > 0 && surface_is_partial(surface); i--) {
        if (g_array_index(outlines, Curve, i - 1).is_arc)
            continue;
        add_swept_parts(surface, g_array_index(outlines, Curve, i - 1).points,
                        -TOLERANCE_GIVEN * chord_tolerance, outlines);
        g_array_remove_index(outlines, i - 1);
    }
}

GArray *silhouette_of(const Surface *surface, const Eye *eye, double chord_tolerance)
{
    const Vec3 toward =
        frame3_local_vector(&surface->frame, eye_toward(eye, surface->frame.origin));
    const double nearness = eye->is_near ? 1 / vec3_distance(eye->point, surface->frame.origin) : 0;
    const double across = vec2_length((Vec2){toward.x, toward.y});
    Silhouette silhouette = {
        .base = {silhouette_between, silhouette_is_gentle},
        .surface = surface,
        .across = across < TOLERANCE_VIEW ? 0 : across,
        .along = fabs(toward.z) < TOLERANCE_VIEW ? 0 : toward.z,
        .facing =
            across < TOLERANCE_VIEW
                ? surface->frame
                : frame3_toward(surface_axis(surface),
                                frame3_vector(&surface->frame, (Vec3){toward.x, toward.y, 0})),
        .chord_tolerance = chord_tolerance,
        .nearness = nearness,
        .outlines = curves_new()};
    const Meridian *meridian = surface->meridian;
    for (guint i = 0; i < meridian_length(meridian); i++) {
        silhouette.piece = meridian_piece(meridian, i);
        outline_piece(&silhouette);
    }
    for (guint i = 0; i < meridian_length(meridian); i++)
        if (smooth_joint_is_outline(&silhouette, i))
            add_parallel(&silhouette, meridian_joint(meridian, i));
    return silhouette.outlines;
}

GArray *outlines_of(const Surface *surface, const Eye *eye, double chord_tolerance)
{
    const Meridian *meridian = surface->meridian;
    GArray *outlines = silhouette_of(surface, eye, chord_tolerance);
    for (guint i = 0; i <= meridian_length(meridian); i++)
        if (i < meridian_length(meridian) ? meridian_joint_kind(meridian, i) != JOINT_SMOOTH
                                          : !meridian_is_closed(meridian))
            curves_add_parallel(outlines, surface, meridian_joint(meridian, i), chord_tolerance);
    curves_trim_to_sweep(outlines, surface, chord_tolerance);
    for (int end = 0; end < 2 && surface_is_partial(surface); end++)
        curves_add_meridian(outlines, surface, interval_at(surface->sweep, end), chord_tolerance);
    return outlines;
}
