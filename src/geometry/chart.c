#include "geometry/chart.h"

#include "geometry/polyline.h"

/* A whole turn starts at an angle that no drawing favours, and that no two objects share. */
static const double SEAM = 0.3317;
enum {
    LINE_CHORDS = 48
};

GArray *charts_of(const Object *object, Ball near)
{
    GArray *charts = g_array_new(FALSE, FALSE, sizeof(Chart));
    if (object->kind == OBJECT_PATCH)
        g_array_append_vals(charts, &(Chart){object, NULL, {{0, 1}, {0, 1}}}, 1);
    if (object->kind == OBJECT_PLANE) {
        const Frame3 frame = frame3_about(object->line);
        const Vec3 middle = frame3_local(&frame, near.centre);
        g_array_append_vals(charts,
                            &(Chart){object,
                                     NULL,
                                     {interval_widen(interval_point(middle.x), near.radius),
                                      interval_widen(interval_point(middle.y), near.radius)}},
                            1);
    }
    for (guint i = 0; object->kind == OBJECT_SURFACE && i < meridian_length(object->meridian);
         i++) {
        const Piece *piece = meridian_piece(object->meridian, i);
        const Surface *surface = &object->surface;
        g_array_append_vals(
            charts,
            &(Chart){
                object,
                piece,
                {piece->range,
                 interval_shift(surface->sweep,
                                surface_is_partial(surface) ? 0 : SEAM * (1 + object->source))}},
            1);
    }
    return charts;
}

Vec3 chart_point(const Chart *chart, double along, double across)
{
    if (chart->piece != NULL)
        return surface_point(&chart->object->surface, piece_at(chart->piece, along), across);
    const PlaneCurve line = chart_line(chart, across);
    return plane_curve_point(&line, along);
}

PlaneCurve chart_line(const Chart *chart, double across)
{
    const Object *object = chart->object;
    if (chart->piece != NULL) {
        const Frame3 *frame = &object->surface.frame;
        return (PlaneCurve){*chart->piece, frame->origin,
                            frame3_vector(frame, (Vec3){cos(across), sin(across), 0}), frame->z};
    }
    if (object->kind == OBJECT_PATCH) {
        const PatchTerms terms = patch_terms(object->patch, (Vec2){across, 0});
        return (PlaneCurve){{.kind = PIECE_CUBIC, .range = {0, 1}, .c = {{0, 0}, {1, 0}, {0, 1}}},
                            terms.of[0][0],
                            terms.of[0][1],
                            terms.of[0][2]};
    }
    const Frame3 frame = frame3_about(object->line);
    return (PlaneCurve){
        {.kind = PIECE_SEGMENT, .range = chart->range[0], .c = {{0, across}, {1, 0}}},
        frame.origin,
        frame.x,
        frame.y};
}

static double patch_bend(const PatchTerms *terms, Vec2 half, int by_u, int by_v)
{
    Interval bounds[3];
    patch_bounds(terms, half, by_u, by_v, bounds);
    return vec3_length((Vec3){interval_magnitude(bounds[0]), interval_magnitude(bounds[1]),
                              interval_magnitude(bounds[2])});
}

/* A chord falls short of its curve by at most the bend times half its half-width squared. */
double chart_sag(const Chart *chart, const Interval range[2])
{
    const Vec2 half = {interval_width(range[1]) / 2, interval_width(range[0]) / 2};
    if (chart->piece != NULL) {
        const PieceBounds bounds = piece_bounds(chart->piece, range[0]);
        return fmin(box2_magnitude(bounds.acceleration) * half.y * half.y / 2,
                    box2_diagonal(bounds.point)) +
               interval_magnitude(bounds.point.x) * (1 - cos(half.x));
    }
    if (chart->object->kind != OBJECT_PATCH)
        return 0;
    const PatchTerms terms = patch_terms(
        chart->object->patch, (Vec2){interval_middle(range[1]), interval_middle(range[0])});
    return (patch_bend(&terms, half, 2, 0) * half.x * half.x +
            patch_bend(&terms, half, 0, 2) * half.y * half.y) /
           2;
}

GArray *chart_line_polyline(const PlaneCurve *line)
{
    const int chords = line->piece.kind == PIECE_SEGMENT ? 1 : LINE_CHORDS;
    GArray *points = polyline_new();
    for (int i = 0; i <= chords; i++)
        g_array_append_vals(
            points,
            (Vec3[]){plane_curve_point(line, interval_at(line->piece.range, (double)i / chords))},
            1);
    return points;
}
