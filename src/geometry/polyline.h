/* Polylines (GArray of Vec3) of the simple exact curves. */
#pragma once

#include "geometry/surface.h"

GArray *polyline_new(void);
/* An array that owns polylines. */
GPtrArray *polylines_new(void);
void polyline_reverse(GArray *polyline);
double polyline_distance(const GArray *polyline, Vec3 point);

/* The frame of a circle: z is its normal. */
Frame3 circle_frame(const Circle *circle);

/* How many equal chords keep an arc within the tolerance. */
guint polyline_arc_chords(double radius, double angle, double chord_tolerance);

/* `angles` are measured in the circle's frame. */
GArray *polyline_of_arc(const Circle *circle, Interval angles, double chord_tolerance);

/* Continues the polyline, if it has begun, with a piece in the xz plane of `frame`. */
void polyline_add_piece(GArray *polyline, const Piece *piece, const Frame3 *frame,
                        double chord_tolerance);
/* The meridian in the xz plane of `frame`, its radius along x. */
GArray *polyline_of_meridian(const Meridian *meridian, const Frame3 *frame, double chord_tolerance);

static inline Vec3 polyline_point(const GArray *polyline, guint index)
{
    return g_array_index(polyline, Vec3, index);
}
