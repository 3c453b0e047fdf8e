#include "geometry/curve.h"

#include "geometry/polyline.h"

static Curve arc_of(const PlaneCurve *exact, double chord_tolerance)
{
    const Piece *piece = &exact->piece;
    const Circle circle = {vec3_add(exact->origin, plane_curve_vector(exact, piece->c[0])),
                           vec3_cross(exact->x, exact->y), vec2_length(piece->c[1])};
    const guint chords =
        polyline_arc_chords(circle.radius, interval_width(piece->range), chord_tolerance);
    GArray *points = g_array_set_size(polyline_new(), chords + 1);
    for (guint i = 0; i <= chords; i++)
        g_array_index(points, Vec3, i) =
            plane_curve_point(exact, interval_at(piece->range, (double)i / chords));
    return (Curve){points, true, circle};
}

Curve curve_of(const PlaneCurve *exact, double chord_tolerance)
{
    if (exact->piece.kind == PIECE_ARC)
        return arc_of(exact, chord_tolerance);
    const Frame3 frame = {exact->origin, exact->x, vec3_cross(exact->y, exact->x), exact->y};
    GArray *points = polyline_new();
    polyline_add_piece(points, &exact->piece, &frame, chord_tolerance);
    return (Curve){.points = points};
}

void curve_clear(Curve *curve)
{
    g_clear_pointer(&curve->points, g_array_unref);
}

GArray *curves_new(void)
{
    GArray *curves = g_array_new(FALSE, FALSE, sizeof(Curve));
    g_array_set_clear_func(curves, (GDestroyNotify)curve_clear);
    return curves;
}

void curves_add(GArray *curves, GArray *points)
{
    g_array_append_vals(curves, &(Curve){.points = points}, 1);
}
