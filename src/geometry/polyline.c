#include "geometry/polyline.h"

#include "geometry/sampler.h"

enum {
    MIN_ARC_CHORDS = 24,
    MAX_ARC_CHORDS = 1 << 20,
};

typedef struct {
    SampledCurve base;
    const Piece *piece;
    double negligible;
} PieceCurve;

GArray *polyline_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(Vec3));
}

Frame3 circle_frame(const Circle *circle)
{
    return frame3_about((Line){circle->centre, circle->normal});
}

guint polyline_arc_chords(double radius, double angle, double chord_tolerance)
{
    const double wanted = ceil(angle * sqrt(radius / (8 * chord_tolerance)));
    return (guint)CLAMP(wanted, MIN_ARC_CHORDS, MAX_ARC_CHORDS);
}

GArray *polyline_of_arc(const Circle *circle, Interval angles, double chord_tolerance)
{
    const Frame3 frame = circle_frame(circle);
    const guint chords =
        polyline_arc_chords(circle->radius, interval_width(angles), chord_tolerance);
    GArray *polyline = g_array_set_size(polyline_new(), chords + 1);
    for (guint i = 0; i <= chords; i++) {
        const bool closes = i == chords && interval_width(angles) == 2 * G_PI;
        const Vec2 spoke = vec2_scale(
            vec2_polar(interval_at(angles, closes ? 0 : (double)i / chords)), circle->radius);
        g_array_index(polyline, Vec3, i) = frame3_point(&frame, (Vec3){spoke.x, spoke.y, 0});
    }
    return polyline;
}

static Sample sample_piece(const Piece *piece, double t)
{
    const Vec2 point = piece_at(piece, t);
    return (Sample){{point.x, 0, point.y}, {t, 0}};
}

static bool piece_between(const SampledCurve *self, const Sample *from, const Sample *to,
                          Sample *middle)
{
    const Piece *piece = ((const PieceCurve *)self)->piece;
    *middle = sample_piece(piece, (from->t[0] + to->t[0]) / 2);
    return piece->kind != PIECE_SEGMENT;
}

static bool piece_curve_is_gentle(const SampledCurve *self, const Sample *from, const Sample *to)
{
    const PieceCurve *curve = (const PieceCurve *)self;
    return piece_is_gentle(curve->piece, (Interval){from->t[0], to->t[0]}, curve->negligible);
}

void polyline_add_piece(GArray *polyline, const Piece *piece, const Frame3 *frame,
                        double chord_tolerance)
{
    g_autoptr(GArray) samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    const PieceCurve curve = {{piece_between, piece_curve_is_gentle}, piece, chord_tolerance};
    const Sample from = sample_piece(piece, piece->range.lo);
    const Sample to = sample_piece(piece, piece->range.hi);
    sampler_run(&curve.base, &from, &to, chord_tolerance, samples);
    for (guint i = polyline->len > 0; i < samples->len; i++) {
        const Vec3 point = frame3_point(frame, g_array_index(samples, Sample, i).point);
        g_array_append_val(polyline, point);
    }
}

GArray *polyline_of_meridian(const Meridian *meridian, const Frame3 *frame, double chord_tolerance)
{
    GArray *polyline = polyline_new();
    for (guint i = 0; i < meridian_length(meridian); i++)
        polyline_add_piece(polyline, meridian_piece(meridian, i), frame, chord_tolerance);
    return polyline;
}

GPtrArray *polylines_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
}

void polyline_reverse(GArray *polyline)
{
    for (guint i = 0; i < polyline->len / 2; i++) {
        const Vec3 kept = polyline_point(polyline, i);
        g_array_index(polyline, Vec3, i) = polyline_point(polyline, polyline->len - 1 - i);
        g_array_index(polyline, Vec3, polyline->len - 1 - i) = kept;
    }
}

double polyline_distance(const GArray *polyline, Vec3 point)
{
    double distance = INFINITY;
    for (guint i = 1; i < polyline->len; i++)
        distance = fmin(distance, vec3_distance_to_segment(point, polyline_point(polyline, i - 1),
                                                           polyline_point(polyline, i)));
    return distance;
}
