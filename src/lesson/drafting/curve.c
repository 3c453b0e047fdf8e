#include "lesson/drafting/curve.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/roots.h"
#include "geometry/tolerance.h"

enum {
    SECANT_STEPS = 4
};

static Vec3 settle(const SolvedPair *pair, Line plane, Vec3 guess)
{
    return settle_on_both(pair->objects, plane, guess,
                          tolerance_for(pair->part->size, vec3_length(guess)));
}

/* By secants along the chord, each settled onto the curve. */
static Vec3 zero_between(const SolvedPair *pair, const Gauge *gauge, const Vec3 ends[2],
                         const double values[2])
{
    const Vec3 along = vec3_unit(vec3_sub(ends[1], ends[0]));
    Vec2 tried[] = {{0, values[0]}, {1, values[1]}};
    Vec3 zero = vec3_lerp(ends[0], ends[1], values[0] / (values[0] - values[1]));
    for (int i = 0;
         i < SECANT_STEPS && !gauge->is_rough && fabs(tried[1].y) > TOLERANCE_NOISE * gauge->margin;
         i++) {
        const double share =
            tried[1].x - tried[1].y * (tried[1].x - tried[0].x) / (tried[1].y - tried[0].y);
        const Vec3 rough = vec3_lerp(ends[0], ends[1], share);
        if (!(share >= 0 && share <= 1))
            break;
        const Vec3 settled = settle(pair, (Line){rough, along}, rough);
        if (!(vec3_distance(settled, rough) <= part_contact_width(pair->part)))
            break;
        zero = settled;
        tried[0] = tried[1];
        tried[1] = (Vec2){share, gauge->at(gauge, zero)};
    }
    return zero;
}

static void add_once(const SolvedPair *pair, Vec3 point, GArray *points)
{
    for (guint i = 0; i < points->len; i++)
        if (vec3_distance(polyline_point(points, i), point) <= TOLERANCE_CONTACT * pair->part->size)
            return;
    g_array_append_val(points, point);
}

void curve_zeros_on(const SolvedPair *pair, const GArray *stretch, const Gauge *gauge,
                    GArray *points)
{
    double values[] = {0, gauge->at(gauge, polyline_point(stretch, 0))};
    for (guint i = 1; i < stretch->len; i++) {
        const Vec3 ends[] = {polyline_point(stretch, i - 1), polyline_point(stretch, i)};
        values[0] = values[1];
        values[1] = gauge->at(gauge, ends[1]);
        const bool is_zero[] = {fabs(values[0]) <= gauge->margin, fabs(values[1]) <= gauge->margin};
        if (is_zero[0] != is_zero[1])
            add_once(pair, ends[is_zero[1]], points);
        else if (!is_zero[0] && values[0] * values[1] < 0 &&
                 fabs(values[0] - values[1]) < gauge->jump)
            add_once(pair, zero_between(pair, gauge, ends, values), points);
    }
}

GArray *curve_zeros(const SolvedPair *pair, const Gauge *gauge)
{
    const Intersection *intersection = pair->intersection;
    GArray *points = polyline_new();
    for (guint i = 0; i < intersection->branches->len; i++)
        curve_zeros_on(pair, intersection_branch(intersection, i)->points, gauge, points);
    for (guint i = 0; i < intersection->isolated->len; i++)
        if (fabs(gauge->at(gauge, polyline_point(intersection->isolated, i))) <= gauge->margin)
            add_once(pair, polyline_point(intersection->isolated, i), points);
    return points;
}

typedef struct {
    Gauge base;
    Line plane;
} Height;

static double height_at(const Gauge *self, Vec3 point)
{
    return line_height(((const Height *)self)->plane, point);
}

GArray *curve_in_plane(const SolvedPair *pair, Line plane)
{
    const Height height = {{height_at, TOLERANCE_WELD * pair->part->size, INFINITY, false}, plane};
    return curve_zeros(pair, &height.base);
}

bool curve_nearest(const SolvedPair *pair, Vec3 near, Vec3 *point)
{
    double least = INFINITY;
    Line plane = {near, {0, 0, 1}};
    for (guint i = 0; i < pair->intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(pair->intersection, i);
        for (guint k = 1; k < branch->points->len; k++) {
            const Line chord = {
                branch_point(branch, k - 1),
                vec3_unit(vec3_sub(branch_point(branch, k), branch_point(branch, k - 1)))};
            const Vec3 foot =
                line_at(chord, CLAMP(line_height(chord, near), 0,
                                     vec3_distance(chord.origin, branch_point(branch, k))));
            if (vec3_distance(foot, near) < least) {
                least = vec3_distance(foot, near);
                plane = (Line){foot, chord.direction};
            }
        }
    }
    if (isfinite(least))
        *point = settle(
            pair,
            (Line){least <= 2 * pair->part->chord_tolerance ? near : plane.origin, plane.direction},
            plane.origin);
    return isfinite(least);
}

/* How the curve climbs where it passes a plane that is square to one of its chords. */
typedef struct {
    ScalarFunction base;
    const SolvedPair *pair;
    Line chord;
    double slope; /* the mean one, over the chord */
} Climb;

static Vec3 climb_point(const Climb *climb, double along)
{
    const Vec3 near = line_at(climb->chord, along);
    return settle(climb->pair, (Line){near, climb->chord.direction}, near);
}

static Jet climb_at(const ScalarFunction *self, double along)
{
    const Climb *climb = (const Climb *)self;
    const Vec3 point = climb_point(climb, along);
    const Vec3 tangent = vec3_cross(object_foot(climb->pair->objects[0], point).normal,
                                    object_foot(climb->pair->objects[1], point).normal);
    return (Jet){tangent.z * vec3_dot(tangent, climb->chord.direction), climb->slope, 0};
}

/* Between the neighbours of a vertex, to where the tangent is level. */
static Vec3 refine_extreme(const SolvedPair *pair, const Branch *branch, guint vertex, double sign)
{
    const Vec3 top = branch_point(branch, vertex);
    if (vertex == 0 || vertex + 1 == branch->points->len)
        return top;
    const Vec3 start = branch_point(branch, vertex - 1);
    const Vec3 chord = vec3_sub(branch_point(branch, vertex + 1), start);
    const double length = vec3_length(chord);
    Climb climb = {{climb_at, NULL}, pair, {start, vec3_unit(chord)}, 0};
    climb.slope = (climb_at(&climb.base, length).value - climb_at(&climb.base, 0).value) / length;
    const Vec3 level =
        climb_point(&climb, roots_refine(&climb.base, (Interval){0, length}, sign < 0, length / 2));
    return sign * (level.z - top.z) > TOLERANCE_COMPUTED * pair->part->size ? level : top;
}

static bool is_peak(const Branch *branch, guint vertex, double sign, double margin)
{
    const guint last = branch->points->len - 1;
    const double here = sign * branch_point(branch, vertex).z;
    const double before = vertex > 0 || branch->closed
                              ? sign * branch_point(branch, (vertex > 0 ? vertex : last) - 1).z
                              : -INFINITY;
    const double after = vertex < last ? sign * branch_point(branch, vertex + 1).z : -INFINITY;
    return here >= before && here >= after && here - MIN(before, after) > margin &&
           (vertex < last || !branch->closed);
}

GArray *curve_extremes(const SolvedPair *pair, double sign, double beyond)
{
    const Intersection *intersection = pair->intersection;
    const double margin = TOLERANCE_COMPUTED * pair->part->size;
    GArray *points = polyline_new();
    double top = -INFINITY;
    for (guint i = 0; i < intersection->branches->len; i++)
        for (guint k = 0; k < intersection_branch(intersection, i)->points->len; k++)
            top = fmax(top, sign * branch_point(intersection_branch(intersection, i), k).z);
    if (top + 2 * pair->part->chord_tolerance < beyond)
        return points;
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        for (guint k = 0; k < branch->points->len; k++) {
            if (sign * branch_point(branch, k).z < top - 2 * pair->part->chord_tolerance ||
                !is_peak(branch, k, sign, margin))
                continue;
            const Vec3 point = refine_extreme(pair, branch, k, sign);
            if (sign * point.z >= top - margin)
                add_once(pair, point, points);
        }
    }
    return points;
}
