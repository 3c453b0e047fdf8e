#include "drawing/hatch.h"

#include "geometry/order.h"

static const Vec2 ALONG = {G_SQRT2 / 2, G_SQRT2 / 2};

/* A side holds its lower end but not its upper, so that a corner counts once or not at all. */
static GArray *crossings_at(const GArray *sides, double level)
{
    GArray *crossings = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i + 1 < sides->len; i += 2) {
        const Vec2 *ends = &g_array_index(sides, Vec2, i);
        const double heights[] = {vec2_cross(ALONG, ends[0]) - level,
                                  vec2_cross(ALONG, ends[1]) - level};
        if ((heights[0] > 0) == (heights[1] > 0))
            continue;
        const double along =
            vec2_dot(ALONG, vec2_lerp(ends[0], ends[1], heights[0] / (heights[0] - heights[1])));
        g_array_append_val(crossings, along);
    }
    g_array_sort(crossings, compare_doubles);
    return crossings;
}

void hatch_draw(Drawing *drawing, Ink ink, const GArray *sides, double spacing)
{
    Interval levels = INTERVAL_EMPTY;
    for (guint i = 0; i < sides->len; i++)
        levels = interval_include(levels, vec2_cross(ALONG, g_array_index(sides, Vec2, i)));
    for (int line = 0; levels.lo + (line + 0.5) * spacing < levels.hi; line++) {
        const double level = levels.lo + (line + 0.5) * spacing;
        const Vec2 start = vec2_scale(vec2_perpendicular(ALONG), level);
        g_autoptr(GArray) crossings = crossings_at(sides, level);
        for (guint i = 0; i + 1 < crossings->len; i += 2)
            drawing_add_line(drawing, ink,
                             vec2_step(start, ALONG, g_array_index(crossings, double, i)),
                             vec2_step(start, ALONG, g_array_index(crossings, double, i + 1)));
    }
}
