#include "lesson/constructions/conic.h"

#include "geometry/tolerance.h"

#include <glib/gi18n.h>

/* `slope` is the angle between the plane and the axis. */
static char *describe_cylinder(const Builder *builder, double radius, double slope)
{
    if (slope < TOLERANCE_GIVEN)
        return g_strdup(_("A plane parallel to its axis meets a cylinder in straight lines."));
    return g_strdup_printf(_("The plane cuts the cylinder in an ellipse with axes %s and %s."),
                           builder_length(builder, 2 * radius / sin(slope)).text,
                           builder_length(builder, 2 * radius).text);
}

static char *describe_cone(double half_angle, double slope, bool holds_apex)
{
    const Phrase plane = angle_phrase(slope);
    const Phrase cone = angle_phrase(half_angle);
    if (holds_apex)
        return g_strdup(_("The plane passes through the apex, so the conic shrinks to straight "
                          "lines or a point."));
    if (fabs(slope - half_angle) < TOLERANCE_GIVEN)
        return g_strdup_printf(_("The plane meets the axis at %s, just as the cone’s rulings do, "
                                 "so the curve is a parabola."),
                               plane.text);
    if (slope > half_angle)
        return g_strdup_printf(_("The plane meets the axis at %s, more than the %s of the cone’s "
                                 "rulings, so the curve is an ellipse."),
                               plane.text, cone.text);
    return g_strdup_printf(_("The plane makes %s with the axis, less than the %s of the cone’s "
                             "rulings, so the curve is a hyperbola."),
                           plane.text, cone.text);
}

char *conic_describe(const Builder *builder, const Object *surface, Line plane)
{
    const Piece *ruling = object_ruling(surface);
    if (ruling == NULL)
        return NULL;
    const Line axis = surface_axis(&surface->surface);
    const double slope = asin(fmin(fabs(vec3_dot(axis.direction, plane.direction)), 1));
    if (G_PI_2 - slope < TOLERANCE_GIVEN)
        return g_strdup(_("The plane is square to the axis, so the curve is a circle."));
    if (ruling->c[1].x == 0)
        return describe_cylinder(builder, fabs(ruling->c[0].x), slope);
    const Vec3 apex = line_at(axis, piece_at(ruling, -ruling->c[0].x / ruling->c[1].x).y);
    return describe_cone(atan(fabs(ruling->c[1].x / ruling->c[1].y)), slope,
                         fabs(line_height(plane, apex)) <= TOLERANCE_GIVEN * builder->layout->size);
}
