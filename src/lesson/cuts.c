#include "lesson/cuts.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/construction.h"
#include "lesson/stages.h"

enum {
    CANDIDATES = 7,
    ENOUGH_POINTS = 4,
    MAX_EXTREMES = 8,
};

static Vec3 settle(const Lesson *lesson, Line plane, Vec3 guess)
{
    return settle_on_both(lesson->objects, plane, guess,
                          tolerance_for(lesson->overview.size, vec3_length(guess)));
}

void cuts_with_plane(const Lesson *lesson, Line plane, GArray *points)
{
    for (guint i = 0; i < lesson->intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(lesson->intersection, i);
        for (guint k = 1; k < branch->points->len; k++) {
            const double before = line_height(plane, branch_point(branch, k - 1));
            const double after = line_height(plane, branch_point(branch, k));
            if ((before < 0) == (after < 0))
                continue;
            const Vec3 point =
                settle(lesson, plane,
                       vec3_lerp(branch_point(branch, k - 1), branch_point(branch, k),
                                 before / (before - after)));
            g_array_append_val(points, point);
        }
    }
}

bool cuts_nearest(const Lesson *lesson, Vec3 near, Vec3 *point)
{
    double least = INFINITY;
    Line plane = {near, {0, 0, 1}};
    for (guint i = 0; i < lesson->intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(lesson->intersection, i);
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
        *point = settle(lesson,
                        (Line){least <= 2 * lesson->overview.chord_tolerance ? near : plane.origin,
                               plane.direction},
                        plane.origin);
    return isfinite(least);
}

/* How the curve climbs where it passes a plane that is square to one of its chords. */
typedef struct {
    ScalarFunction base;
    const Lesson *lesson;
    Line chord;
    double slope; /* the mean one, over the chord */
} Climb;

static Vec3 climb_point(const Climb *climb, double along)
{
    const Vec3 near = line_at(climb->chord, along);
    return settle(climb->lesson, (Line){near, climb->chord.direction}, near);
}

static Jet climb_at(const ScalarFunction *self, double along)
{
    const Climb *climb = (const Climb *)self;
    const Vec3 point = climb_point(climb, along);
    const Vec3 tangent = vec3_cross(object_foot(climb->lesson->objects[0], point).normal,
                                    object_foot(climb->lesson->objects[1], point).normal);
    return (Jet){tangent.z * vec3_dot(tangent, climb->chord.direction), climb->slope, 0};
}

/* Between the neighbours of a vertex, to where the tangent is level. */
static Vec3 refine_extreme(const Lesson *lesson, const Branch *branch, guint vertex, double sign)
{
    const Vec3 top = branch_point(branch, vertex);
    if (vertex == 0 || vertex + 1 == branch->points->len)
        return top;
    const Vec3 start = branch_point(branch, vertex - 1);
    const Vec3 chord = vec3_sub(branch_point(branch, vertex + 1), start);
    const double length = vec3_length(chord);
    Climb climb = {{climb_at, NULL}, lesson, {start, vec3_unit(chord)}, 0};
    climb.slope = (climb_at(&climb.base, length).value - climb_at(&climb.base, 0).value) / length;
    const Vec3 level =
        climb_point(&climb, roots_refine(&climb.base, (Interval){0, length}, sign < 0, length / 2));
    return sign * (level.z - top.z) > TOLERANCE_COMPUTED * lesson->part->size ? level : top;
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

GArray *cuts_extremes(const Lesson *lesson, double sign)
{
    const Intersection *intersection = lesson->intersection;
    const double margin = TOLERANCE_COMPUTED * lesson->part->size;
    GArray *points = polyline_new();
    double top = -INFINITY;
    for (guint i = 0; i < intersection->branches->len; i++)
        for (guint k = 0; k < intersection_branch(intersection, i)->points->len; k++)
            top = fmax(top, sign * branch_point(intersection_branch(intersection, i), k).z);
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        for (guint k = 0; k < branch->points->len && points->len < MAX_EXTREMES; k++) {
            if (sign * branch_point(branch, k).z < top - 2 * lesson->part->chord_tolerance ||
                !is_peak(branch, k, sign, margin))
                continue;
            const Vec3 point = refine_extreme(lesson, branch, k, sign);
            if (sign * point.z >= top - margin)
                g_array_append_val(points, point);
        }
    }
    return points;
}

void cuts_set_sweep(Lesson *lesson, double least_width)
{
    Interval sweep = INTERVAL_EMPTY;
    for (guint i = 0; i < lesson->intersection->branches->len; i++)
        for (guint k = 0; k < intersection_branch(lesson->intersection, i)->points->len; k++)
            sweep = interval_include(
                sweep, lesson_measure(
                           lesson, branch_point(intersection_branch(lesson->intersection, i), k)));
    if (interval_width(sweep) > least_width)
        lesson->sweep = sweep;
}

static double clarity(const Lesson *lesson, double measure)
{
    g_autoptr(Drawing) unseen = drawing_new();
    g_autoptr(GArray) points = polyline_new();
    const Sketch sketch = {unseen, &lesson->layout, lesson->layout.true_view};
    double gap = lesson->layout.size;
    lesson->construction->draw_auxiliary(lesson, measure, sketch, sketch, points);
    for (guint i = 0; i < points->len; i++) {
        for (guint k = 0; k < i; k++)
            gap = MIN(gap, vec3_distance(polyline_point(points, i), polyline_point(points, k)));
        if (!sketch_shows(sketch, polyline_point(points, i)))
            gap = 0;
    }
    return MIN(points->len, ENOUGH_POINTS) * sqrt(gap);
}

/* The very middle is passed over, since a plane through an axis is a special case. */
double cuts_choose_example(const Lesson *lesson)
{
    const double spacing = interval_width(lesson->sweep) / CANDIDATES;
    double best = interval_at(lesson->sweep, 1 / G_E);
    double clearest = 0;
    for (int i = 0; i < CANDIDATES; i++) {
        const double measure =
            stage_round_measure(lesson, lesson->sweep.lo + (i + 0.5) * spacing, spacing / 3);
        const double score = i == CANDIDATES / 2 ? 0 : clarity(lesson, measure);
        if (score > clearest) {
            best = measure;
            clearest = score;
        }
    }
    return best;
}
