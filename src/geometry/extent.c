#include "geometry/extent.h"

#include "geometry/polyline.h"

/* The extent may fall short by this share of a meridian's size. */
static const double COARSENESS = 1e-3;

enum {
    SWEEP_PROBES = 36
};

Extent extent_new(void)
{
    return (Extent){g_array_new(FALSE, FALSE, sizeof(Circle)), 0};
}

void extent_clear(Extent *extent)
{
    g_clear_pointer(&extent->circles, g_array_unref);
}

void extent_add_circle(Extent *extent, const Circle *circle)
{
    g_array_append_vals(extent->circles, circle, 1);
}

void extent_add_point(Extent *extent, Vec3 point)
{
    extent_add_circle(extent, &(Circle){point, {0, 0, 1}, 0});
}

void extent_add_surface(Extent *extent, const Surface *surface)
{
    const Frame3 own = FRAME3_WORLD;
    g_autoptr(GArray) meridian = polyline_of_meridian(
        surface->meridian, &own, COARSENESS * box2_diagonal(surface->meridian->box));
    for (guint i = 0; i < meridian->len; i++) {
        const Vec3 point = polyline_point(meridian, i);
        const Circle parallel = surface_parallel(surface, (Vec2){point.x, point.z});
        if (!surface_is_partial(surface))
            extent_add_circle(extent, &parallel);
        for (int k = 0; k <= SWEEP_PROBES && surface_is_partial(surface); k++)
            extent_add_point(extent,
                             surface_point(surface, (Vec2){point.x, point.z},
                                           interval_at(surface->sweep, (double)k / SWEEP_PROBES)));
    }
}

void extent_widen(Extent *extent, double margin)
{
    extent->margin += margin;
}

Interval extent_along(const Extent *extent, Line line)
{
    Interval heights = INTERVAL_EMPTY;
    for (guint i = 0; i < extent->circles->len; i++) {
        const Circle *circle = &g_array_index(extent->circles, Circle, i);
        const double reach =
            circle->radius * vec3_length(vec3_reject(line.direction, circle->normal));
        heights = interval_hull(
            heights, interval_widen(interval_point(line_height(line, circle->centre)), reach));
    }
    return extent->circles->len > 0 ? interval_widen(heights, extent->margin) : interval_point(0);
}

Box3 extent_bounds(const Extent *extent)
{
    return (Box3){extent_along(extent, (Line){.direction = {1, 0, 0}}),
                  extent_along(extent, (Line){.direction = {0, 1, 0}}),
                  extent_along(extent, (Line){.direction = {0, 0, 1}})};
}

Ball extent_ball(const Extent *extent)
{
    const Box3 box = extent_bounds(extent);
    return (Ball){box3_centre(box), box3_diagonal(box) / 2};
}

double extent_reach(const Extent *extent, Vec3 from)
{
    double reach = 0;
    for (guint i = 0; i < extent->circles->len; i++) {
        const Circle *circle = &g_array_index(extent->circles, Circle, i);
        const Line axis = {circle->centre, circle->normal};
        reach = fmax(reach, hypot(line_height(axis, from),
                                  vec3_length(line_offset(axis, from)) + circle->radius));
    }
    return reach;
}
