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

Ball polyhedron_ball(const Polyhedron *polyhedron)
{
    Box3 box = BOX3_EMPTY;
    for (guint i = 0; i < polyhedron->base->len; i++)
        box = box3_hull(box, box3_between(polyhedron_corner(polyhedron, i, 0),
                                          polyhedron_corner(polyhedron, i, 1)));
    return (Ball){box3_centre(box), box3_diagonal(box) / 2};
}
