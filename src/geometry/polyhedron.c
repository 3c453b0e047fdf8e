#include "geometry/polyhedron.h"

#include "geometry/box3.h"

Polyhedron *polyhedron_copy(const Polyhedron *polyhedron)
{
    g_array_ref(polyhedron->base);
    return g_memdup2(polyhedron, sizeof *polyhedron);
}

void polyhedron_free(Polyhedron *polyhedron)
{
    g_array_unref(polyhedron->base);
    g_free(polyhedron);
}

Vec3 polyhedron_point(const Polyhedron *polyhedron, Vec2 on_base, int end)
{
    Vec2 flat = on_base;
    if (end == 1)
        flat = polyhedron->has_apex ? polyhedron->shift : vec2_add(on_base, polyhedron->shift);
    return frame3_point(&polyhedron->frame, (Vec3){flat.x, flat.y, polyhedron->heights[end]});
}

bool polyhedron_contains(const Polyhedron *polyhedron, Vec3 point)
{
    const Vec3 local = frame3_local(&polyhedron->frame, point);
    const double *heights = polyhedron->heights;
    const double share = (local.z - heights[0]) / (heights[1] - heights[0]);
    if (!(share > 0 && share < 1))
        return false;
    const Vec2 upright = vec2_step((Vec2){local.x, local.y}, polyhedron->shift, -share);
    return polygon_holds(polyhedron->base,
                         vec2_scale(upright, polyhedron->has_apex ? 1 / (1 - share) : 1));
}

static Vec3 nearest_on_segment(Vec3 from, Vec3 to, Vec3 point)
{
    const Vec3 run = vec3_sub(to, from);
    const double share = vec3_dot(vec3_sub(point, from), run) / fmax(vec3_dot(run, run), DBL_MIN);
    return vec3_step(from, run, CLAMP(share, 0, 1));
}

static SurfaceFoot side_foot(const Polyhedron *polyhedron, guint side, Vec3 point)
{
    const Vec3 corners[] = {
        polyhedron_corner(polyhedron, side, 0), polyhedron_corner(polyhedron, side + 1, 0),
        polyhedron_corner(polyhedron, side + 1, 1), polyhedron_corner(polyhedron, side, 1)};
    const Vec3 normal =
        vec3_unit(vec3_cross(vec3_sub(corners[1], corners[0]), vec3_sub(corners[3], corners[0])));
    const double height = vec3_dot(vec3_sub(point, corners[0]), normal);
    SurfaceFoot on_border = {point, normal, INFINITY};
    bool is_over = true;
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
        const Vec3 next = corners[(i + 1) % G_N_ELEMENTS(corners)];
        const Vec3 nearest = nearest_on_segment(corners[i], next, point);
        is_over =
            is_over && vec3_dot(vec3_cross(vec3_sub(next, corners[i]), vec3_sub(point, corners[i])),
                                normal) >= 0;
        if (vec3_distance(nearest, point) < on_border.distance)
            on_border = (SurfaceFoot){nearest, normal, vec3_distance(nearest, point)};
    }
    return is_over ? (SurfaceFoot){vec3_step(point, normal, -height), normal, fabs(height)}
                   : on_border;
}

SurfaceFoot polyhedron_foot(const Polyhedron *polyhedron, Vec3 point)
{
    const Vec3 local = frame3_local(&polyhedron->frame, point);
    SurfaceFoot best = {.distance = INFINITY};
    for (guint side = 0; side < polyhedron->base->len; side++) {
        const SurfaceFoot foot = side_foot(polyhedron, side, point);
        if (foot.distance < best.distance)
            best = foot;
    }
    for (int end = 0; end < (polyhedron->has_apex ? 1 : 2); end++) {
        const double height = local.z - polyhedron->heights[end];
        const Vec2 on_base = vec2_step((Vec2){local.x, local.y}, polyhedron->shift, -end);
        if ((polyhedron->caps & (CAPS_START << end)) && fabs(height) < best.distance &&
            polygon_holds(polyhedron->base, on_base))
            best = (SurfaceFoot){polyhedron_point(polyhedron, on_base, end), polyhedron->frame.z,
                                 fabs(height)};
    }
    return best;
}

double polyhedron_breadth(const Polyhedron *polyhedron)
{
    const guint count = 2 * polyhedron->base->len;
    Vec3 middle = {0, 0, 0};
    for (guint i = 0; i < count; i++)
        middle = vec3_step(middle, polyhedron_corner(polyhedron, i / 2, (int)(i % 2)), 1.0 / count);
    double radius = 0;
    for (guint i = 0; i < count; i++)
        radius =
            fmax(radius, vec3_distance(middle, polyhedron_corner(polyhedron, i / 2, (int)(i % 2))));
    return 2 * radius;
}

Ball polyhedron_ball(const Polyhedron *polyhedron)
{
    Box3 box = BOX3_EMPTY;
    for (guint i = 0; i < polyhedron->base->len; i++)
        box = box3_hull(box, box3_between(polyhedron_corner(polyhedron, i, 0),
                                          polyhedron_corner(polyhedron, i, 1)));
    return (Ball){box3_centre(box), box3_diagonal(box) / 2};
}
