#include "geometry/polygon.h"

#include "geometry/box.h"
#include "geometry/tolerance.h"

enum {
    FEWEST_SIDES = 3
};

/* A side of an inset polygon, as a whole line. */
typedef struct {
    Vec2 point, along; /* the point lies beside the start of the given side */
} SideLine;

double polygon_area(const GArray *polygon)
{
    const Vec2 first = polygon_corner(polygon, 0);
    double area = 0;
    for (guint i = 1; i + 1 < polygon->len; i++)
        area += vec2_cross(vec2_sub(polygon_corner(polygon, i), first),
                           vec2_sub(polygon_corner(polygon, i + 1), first)) /
                2;
    return area;
}

Vec2 polygon_inward_normal(const GArray *polygon, guint side)
{
    const Vec2 run = vec2_sub(polygon_corner(polygon, side + 1), polygon_corner(polygon, side));
    return vec2_scale(vec2_perpendicular(vec2_unit(run)), copysign(1, polygon_area(polygon)));
}

double polygon_size(const GArray *polygon)
{
    Box2 box = BOX2_EMPTY;
    for (guint i = 0; i < polygon->len; i++)
        box = box2_include(box, polygon_corner(polygon, i));
    return box2_diagonal(box);
}

bool polygon_holds(const GArray *polygon, Vec2 point)
{
    bool is_inside = false;
    Vec2 from = polygon_corner(polygon, polygon->len - 1);
    for (guint i = 0; i < polygon->len; i++) {
        const Vec2 to = g_array_index(polygon, Vec2, i);
        if ((from.y > point.y) != (to.y > point.y))
            is_inside ^= vec2_lerp(from, to, (point.y - from.y) / (to.y - from.y)).x > point.x;
        from = to;
    }
    return is_inside;
}

static bool straddles(const Vec2 side[2], const Vec2 other[2])
{
    const Vec2 run = vec2_sub(side[1], side[0]);
    return vec2_cross(run, vec2_sub(other[0], side[0])) *
               vec2_cross(run, vec2_sub(other[1], side[0])) <
           0;
}

/* Every corner is the start of one side, so only the starts need to be tried against the sides. */
static bool sides_meet(const GArray *polygon, guint first, guint second, double tolerance)
{
    const Vec2 a[] = {polygon_corner(polygon, first), polygon_corner(polygon, first + 1)};
    const Vec2 b[] = {polygon_corner(polygon, second), polygon_corner(polygon, second + 1)};
    if (second == (first + 1) % polygon->len)
        return false;
    if (vec2_distance_to_segment(b[0], a[0], a[1]) <= tolerance)
        return true;
    const bool are_parallel =
        fabs(vec2_cross(vec2_unit(vec2_sub(a[1], a[0])), vec2_sub(b[1], b[0]))) <= tolerance;
    return !are_parallel && straddles(a, b) && straddles(b, a);
}

bool polygon_find_crossing(const GArray *polygon, guint sides[2])
{
    const double tolerance = TOLERANCE_GIVEN * polygon_size(polygon);
    for (guint first = 0; first < polygon->len; first++) {
        for (guint second = 0; second < polygon->len; second++) {
            if (first != second && sides_meet(polygon, first, second, tolerance)) {
                sides[0] = MIN(first, second);
                sides[1] = MAX(first, second);
                return true;
            }
        }
    }
    return false;
}

/* Sides that continue each other become one line. */
static GArray *inset_lines(const GArray *polygon, double depth)
{
    const double left = copysign(depth, polygon_area(polygon));
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(SideLine));
    for (guint i = 1; i <= polygon->len; i++) {
        const Vec2 corner = polygon_corner(polygon, i);
        const Vec2 before = vec2_unit(vec2_sub(corner, polygon_corner(polygon, i - 1)));
        const Vec2 along = vec2_unit(vec2_sub(polygon_corner(polygon, i + 1), corner));
        if (vec2_distance(before, along) > TOLERANCE_GIVEN)
            g_array_append_vals(
                lines, &(SideLine){vec2_step(corner, vec2_perpendicular(along), left), along}, 1);
    }
    return lines;
}

static GArray *corners_between(const GArray *lines)
{
    GArray *corners = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < lines->len; i++) {
        const SideLine *before = &g_array_index(lines, SideLine, (i + lines->len - 1) % lines->len);
        const SideLine *line = &g_array_index(lines, SideLine, i);
        const Vec2 corner =
            vec2_step(line->point, line->along,
                      vec2_cross(vec2_sub(before->point, line->point), before->along) /
                          vec2_cross(line->along, before->along));
        g_array_append_val(corners, corner);
    }
    return corners;
}

/* The side that its neighbours have squeezed out farthest; past the last if there is none. */
static guint find_lost_side(const GArray *lines, const GArray *corners, double tolerance)
{
    guint lost = lines->len;
    double shortest = tolerance;
    for (guint i = 0; i < lines->len; i++) {
        const double length =
            vec2_dot(vec2_sub(polygon_corner(corners, i + 1), polygon_corner(corners, i)),
                     g_array_index(lines, SideLine, i).along);
        if (!(length > shortest)) {
            lost = i;
            shortest = length;
        }
    }
    return lost;
}

/* When the tip of a thin rib is lost, its two flanks become neighbours and have no corner. This
 * finds the shorter flank, or the second of two sides that have become one line; past the last if
 * there is neither. */
static guint find_parallel_side(const GArray *lines)
{
    for (guint i = 0; i < lines->len; i++) {
        const guint next = (i + 1) % lines->len;
        const SideLine *line = &g_array_index(lines, SideLine, i);
        const Vec2 along = g_array_index(lines, SideLine, next).along;
        const Vec2 beyond = g_array_index(lines, SideLine, (i + 2) % lines->len).point;
        if (fabs(vec2_cross(line->along, along)) > TOLERANCE_GIVEN)
            continue;
        const bool is_next_longer = vec2_dot(vec2_sub(beyond, line->point), line->along) < 0;
        return is_next_longer && vec2_dot(line->along, along) < 0 ? i : next;
    }
    return lines->len;
}

static bool lies_deep_inside(const GArray *polygon, const GArray *inset, double depth)
{
    for (guint i = 0; i < inset->len; i++) {
        const Vec2 corner = polygon_corner(inset, i);
        if (!polygon_holds(polygon, corner))
            return false;
        for (guint k = 0; k < polygon->len; k++)
            if (vec2_distance_to_segment(corner, polygon_corner(polygon, k),
                                         polygon_corner(polygon, k + 1)) < depth)
                return false;
    }
    return true;
}

GArray *polygon_inset(const GArray *polygon, double depth)
{
    const double tolerance = TOLERANCE_GIVEN * polygon_size(polygon);
    g_autoptr(GArray) lines = inset_lines(polygon, depth);
    while (lines->len >= FEWEST_SIDES) {
        g_autoptr(GArray) inset = corners_between(lines);
        guint lost = find_parallel_side(lines);
        if (lost == lines->len)
            lost = find_lost_side(lines, inset, tolerance);
        if (lost < lines->len) {
            g_array_remove_index(lines, lost);
            continue;
        }
        guint sides[2];
        const bool is_sound = !polygon_find_crossing(inset, sides) &&
                              lies_deep_inside(polygon, inset, depth - tolerance);
        return is_sound ? g_steal_pointer(&inset) : NULL;
    }
    return NULL;
}
