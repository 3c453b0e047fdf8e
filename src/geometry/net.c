#include "geometry/net.h"

#include "geometry/polyline.h"

enum {
    MERIDIANS = 12
};

static void add_parallels(const Surface *surface, guint count, double chord_tolerance, GArray *net)
{
    const Frame3 own = FRAME3_WORLD;
    g_autoptr(GArray) meridian = polyline_of_meridian(surface->meridian, &own, chord_tolerance);
    double length = 0;
    for (guint i = 1; i < meridian->len; i++)
        length += vec3_distance(polyline_point(meridian, i - 1), polyline_point(meridian, i));
    const double spacing = length / (count + 1);
    double ahead = spacing;
    for (guint i = 1; i < meridian->len; i++) {
        const Vec3 from = polyline_point(meridian, i - 1);
        const double chord = vec3_distance(from, polyline_point(meridian, i));
        while (ahead < chord - chord_tolerance) {
            const Vec3 near = vec3_lerp(from, polyline_point(meridian, i), MAX(ahead, 0) / chord);
            const Vec3 point = frame3_local(
                &surface->frame, surface_foot(surface, frame3_point(&surface->frame, near)).point);
            curves_add_parallel(net, surface, (Vec2){point.x, point.z}, chord_tolerance);
            ahead += spacing;
        }
        ahead -= chord;
    }
}

GArray *net_of(const Surface *surface, guint parallels, double chord_tolerance)
{
    GArray *net = curves_new();
    const int gaps = (int)ceil(MERIDIANS * interval_width(surface->sweep) / (2 * G_PI) - 1 / G_E);
    add_parallels(surface, parallels, chord_tolerance, net);
    for (int i = surface_is_partial(surface); i < gaps; i++)
        curves_add_meridian(net, surface, interval_at(surface->sweep, (double)i / gaps),
                            chord_tolerance);
    return net;
}
