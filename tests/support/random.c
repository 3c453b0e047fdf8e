#include "support/random.h"

#include <stdbool.h>

Vec3 random_point(GRand *random, double reach)
{
    Vec3 point;
    point.x = g_rand_double_range(random, -reach, reach);
    point.y = g_rand_double_range(random, -reach, reach);
    point.z = g_rand_double_range(random, -reach, reach);
    return point;
}

Vec3 random_direction(GRand *random)
{
    return vec3_unit(random_point(random, 1));
}

Frame3 random_frame(GRand *random)
{
    const Vec3 origin = random_point(random, 200);
    const Vec3 direction = random_direction(random);
    return frame3_toward((Line){origin, direction}, random_direction(random));
}

/* Whole numbers make equal radii and touching rims likely, which is wanted. */
char *random_shape(GRand *random, double scale)
{
    const bool is_whole = g_rand_boolean(random);
    double n[4];
    for (size_t i = 0; i < G_N_ELEMENTS(n); i++)
        n[i] = scale * (is_whole ? 10.0 * g_rand_int_range(random, 1, 5)
                                 : g_rand_double_range(random, 8, 45));
    switch (g_rand_int_range(random, 0, 9)) {
    case 0:
        return g_strdup_printf("<cylinder radius='%.17g' h1='%.17g' h2='%.17g'/>", n[0], -2 * n[1],
                               2 * n[2]);
    case 1:
        return g_strdup_printf("<cone r1='%.17g' h1='%.17g' r2='0' h2='%.17g'/>", n[0], -n[1],
                               2 * n[2]);
    case 2:
        return g_strdup_printf("<cone r1='%.17g' h1='%.17g' r2='%.17g' h2='%.17g'/>", n[0], -n[1],
                               -n[2], n[3]);
    case 3:
        return g_strdup_printf("<sphere radius='%.17g' h='%.17g'/>", n[0], n[1] - n[2]);
    case 4:
        return g_strdup_printf("<torus major='%.17g' minor='%.17g' h='%.17g'/>", n[0] + n[1] / 2,
                               n[1] / 2, n[2] - n[3]);
    case 5:
        return g_strdup_printf("<meridian><segment r1='0' h1='%.17g' r2='%.17g' "
                               "h2='%.17g'/><segment r1='%.17g' h1='%.17g' r2='%.17g' h2='0'/>"
                               "<arc radius='%.17g' from='0' to='90'/></meridian>",
                               -n[1], n[0], -n[1], n[0], -n[1], n[0], n[0]);
    case 6:
        return g_strdup_printf(
            "<meridian><spline><point r='%.17g' h='%.17g'/><point r='%.17g' h='%.17g'/><point "
            "r='%.17g' h='%.17g'/><point r='%.17g' h='%.17g'/></spline></meridian>",
            n[0], -60 * scale, n[1], -20 * scale, n[2], 20 * scale, n[3], 60 * scale);
    case 7:
        return g_strdup_printf(
            "<meridian><curve r='%.17g + %.17g*sin(t)' h='%.17g*t' from='-6' to='6'/></meridian>",
            n[0], n[1] / 8, n[2] / 4);
    default:
        return g_strdup_printf("<meridian><curve r='%.17g*cos(t)' h='%.17g*sin(t)' from='-pi/2' "
                               "to='pi/2'/></meridian>",
                               n[0], n[1] * 1.5);
    }
}

void append_surface(GString *xml, const char *id, Line axis, const char *shape)
{
    g_string_append_printf(xml,
                           "<surface id='%s'><axis x='%.17g' y='%.17g' z='%.17g' dx='%.17g' "
                           "dy='%.17g' dz='%.17g'/>%s</surface>",
                           id, axis.origin.x, axis.origin.y, axis.origin.z, axis.direction.x,
                           axis.direction.y, axis.direction.z, shape);
}

guint property_rounds(guint usual)
{
    return g_test_slow() ? 40 * usual : usual;
}

guint32 property_first_seed(void)
{
    const char *given = g_getenv("EPURE_SEED");
    return given != NULL ? (guint32)g_ascii_strtoull(given, NULL, 10) : 1;
}
