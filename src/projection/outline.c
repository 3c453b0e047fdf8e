#include "projection/outline.h"

#include "geometry/level.h"
#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/sampler.h"
#include "geometry/tolerance.h"

/* Within this sine a view is along the axis, or square to it. */
static const double SPECIAL_VIEW = 1e-7;

/* On the parallel at t, the normal is square to the view at the angles `bearing` ± δ, where
 * cos δ = r′ along / (h′ across). */
typedef struct {
    SampledCurve base;
    const Surface *surface;
    const Piece *piece;
    double across, along, bearing; /* the direction to the viewer */
    double side;                   /* the sign of δ */
    double chord_tolerance;
    GArray *outlines;
} Silhouette;

static void outline_clear(Outline *outline)
{
    g_array_unref(outline->points);
}

static double turn_cosine(const Silhouette *silhouette, double t)
{
    const Vec2 tangent = piece_tangent(silhouette->piece, t);
    return silhouette->along == 0 && tangent.y != 0
               ? 0
               : tangent.x * silhouette->along / (tangent.y * silhouette->across);
}

static Sample sample_at(const Silhouette *silhouette, double t)
{
    const double cosine = silhouette->along == 0 ? 0 : turn_cosine(silhouette, t);
    const double angle = silhouette->bearing + silhouette->side * acos(CLAMP(cosine, -1, 1));
    return (Sample){surface_point(silhouette->surface, piece_at(silhouette->piece, t), angle),
                    {t, 0}};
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

static void add_parallel(const Silhouette *silhouette, Vec2 meridian_point)
{
    const Circle circle = surface_parallel(silhouette->surface, meridian_point);
    if (circle.radius <= silhouette->chord_tolerance)
        return;
    const Outline outline = {
        polyline_of_arc(&circle, (Interval){0, 2 * G_PI}, silhouette->chord_tolerance), true,
        circle};
    g_array_append_val(silhouette->outlines, outline);
}

static void add_both_sides(Silhouette *silhouette, Interval range)
{
    g_autoptr(GArray) samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    for (int side = -1; side <= 1; side += 2) {
        silhouette->side = side;
        const Sample from = sample_at(silhouette, range.lo);
        const Sample to = sample_at(silhouette, range.hi);
        sampler_run(&silhouette->base, &from, &to, silhouette->chord_tolerance,
                    g_array_set_size(samples, 0));
        const Outline outline = {.points = polyline_new()};
        for (guint i = 0; i < samples->len; i++)
            g_array_append_val(outline.points, g_array_index(samples, Sample, i).point);
        g_array_append_val(silhouette->outlines, outline);
    }
}

/* The outline begins and ends where the meridian's tangent points at the viewer. In a special
 * view, the whole parallel there is an outline. */
static void outline_piece(Silhouette *silhouette)
{
    const Piece *piece = silhouette->piece;
    const bool is_special = silhouette->along == 0 || silhouette->across == 0;
    const double tolerance = TOLERANCE_COMPUTED * box2_diagonal(silhouette->surface->meridian->box);
    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(double));
    for (int sign = is_special ? 1 : -1; sign <= 1; sign += 2) {
        const LevelField field =
            level_field_along((Vec2){silhouette->along, sign * silhouette->across});
        level_turns(&field, piece, tolerance, cuts);
    }
    for (guint i = 0; is_special && i < cuts->len; i++)
        add_parallel(silhouette, piece_at(piece, g_array_index(cuts, double, i)));

    g_array_sort(cuts, compare_doubles);
    g_array_append_val(cuts, piece->range.hi);
    Interval range = interval_point(piece->range.lo);
    for (guint i = 0; i < cuts->len; i++) {
        range = (Interval){range.hi, g_array_index(cuts, double, i)};
        if (fabs(turn_cosine(silhouette, interval_middle(range))) <= 1)
            add_both_sides(silhouette, range);
    }
}

static bool joint_is_outline(const Silhouette *silhouette, guint index)
{
    const Meridian *meridian = silhouette->surface->meridian;
    if (index == meridian_length(meridian))
        return !meridian_is_closed(meridian);
    if (meridian_joint_kind(meridian, index) != JOINT_SMOOTH)
        return true;
    const Piece *piece = meridian_piece(meridian, index);
    const Vec2 tangent = piece_tangent(piece, piece->range.lo);
    return fabs(tangent.x * silhouette->along) + fabs(tangent.y * silhouette->across) <
           SPECIAL_VIEW;
}

static Vec3 where_sweep_ends(const Surface *surface, Vec3 inside, Vec3 outside)
{
    for (int i = 0; i < DBL_MANT_DIG; i++) {
        const Vec3 middle = vec3_lerp(inside, outside, 0.5);
        *(surface_sweeps(surface, middle, 0) ? &inside : &outside) = middle;
    }
    return inside;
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
            g_array_append_vals(outlines, &(Outline){.points = part}, 1);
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

/* Keeps what lies in the sweep, and adds the meridians at its ends. */
static void trim_to_sweep(const Surface *surface, double chord_tolerance, GArray *outlines)
{
    const guint whole = outlines->len;
    for (guint i = 0; i < whole; i++)
        add_swept_parts(surface, g_array_index(outlines, Outline, i).points,
                        -TOLERANCE_GIVEN * chord_tolerance, outlines);
    g_array_remove_range(outlines, 0, whole);
    for (int end = 0; end < 2; end++) {
        const Vec2 turn = vec2_polar(interval_at(surface->sweep, end));
        const Frame3 frame = frame3_toward(
            surface_axis(surface), frame3_vector(&surface->frame, (Vec3){turn.x, turn.y, 0}));
        g_array_append_vals(
            outlines,
            &(Outline){.points = polyline_of_meridian(surface->meridian, &frame, chord_tolerance)},
            1);
    }
}

GArray *outlines_of(const Surface *surface, const View *view, double chord_tolerance)
{
    const Vec3 toward = frame3_local_vector(&surface->frame, view->toward);
    const double across = vec2_length((Vec2){toward.x, toward.y});
    Silhouette silhouette = {.base = {silhouette_between, silhouette_is_gentle},
                             .surface = surface,
                             .across = across < SPECIAL_VIEW ? 0 : across,
                             .along = fabs(toward.z) < SPECIAL_VIEW ? 0 : toward.z,
                             .bearing = atan2(toward.y, toward.x),
                             .chord_tolerance = chord_tolerance,
                             .outlines = g_array_new(FALSE, FALSE, sizeof(Outline))};
    g_array_set_clear_func(silhouette.outlines, (GDestroyNotify)outline_clear);
    const Meridian *meridian = surface->meridian;
    for (guint i = 0; i < meridian_length(meridian); i++) {
        silhouette.piece = meridian_piece(meridian, i);
        outline_piece(&silhouette);
    }
    for (guint i = 0; i <= meridian_length(meridian); i++)
        if (joint_is_outline(&silhouette, i))
            add_parallel(&silhouette, meridian_joint(meridian, i));
    if (surface_is_partial(surface))
        trim_to_sweep(surface, chord_tolerance, silhouette.outlines);
    return silhouette.outlines;
}
