#include "lesson/topics/patch-lines.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "survey/ladder.h"

enum {
    MAX_STEPS = 64
};

/* A function on the curve. */
typedef double (*Sign)(const Lesson *lesson, Vec3 point);

typedef struct {
    Vec3 point;
    double excess; /* of the function over the level sought */
} Sample;

static double u_of(const Lesson *lesson, Vec3 point)
{
    return patch_nearest(lesson->objects[0]->patch, point).x;
}

/* The sine at which the line through the point meets the other object. */
static double steepness_of(const Lesson *lesson, Vec3 point)
{
    const Patch *patch = lesson->objects[0]->patch;
    return vec3_dot(object_foot(lesson->objects[1], point).normal,
                    vec3_unit(patch_terms(patch, patch_nearest(patch, point)).of[0][1]));
}

/* False position between the ends of a chord. An end that stays counts for half as much each time,
 * so that both close in. */
static Vec3 find_crossing(const Lesson *lesson, Sign sign, double level, Sample kept, Sample last)
{
    const Vec3 along = vec3_unit(vec3_sub(last.point, kept.point));
    const double tolerance = tolerance_for(lesson->layout.size, vec3_length(last.point));
    for (int i = 0;
         i < MAX_STEPS && last.excess != 0 && vec3_distance(kept.point, last.point) > tolerance;
         i++) {
        const Vec3 guess =
            vec3_lerp(last.point, kept.point, last.excess / (last.excess - kept.excess));
        const Vec3 point = settle_on_both(lesson->objects, (Line){guess, along}, guess, tolerance);
        const Sample next = {point, sign(lesson, point) - level};
        kept =
            (next.excess < 0) != (last.excess < 0) ? last : (Sample){kept.point, kept.excess / 2};
        last = next;
    }
    return last.point;
}

/* A stretch that stays at the level is no crossing. */
static void add_crossings(const Lesson *lesson, Sign sign, double level, GArray *points)
{
    for (guint i = 0; i < lesson->intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(lesson->intersection, i);
        Sample before = {0};
        for (guint k = 0; k < branch->points->len; k++) {
            const Sample here = {branch_point(branch, k),
                                 sign(lesson, branch_point(branch, k)) - level};
            if (k > 0 && (before.excess < 0) != (here.excess < 0) &&
                fabs(here.excess - before.excess) > TOLERANCE_WELD)
                ladder_add_point(points, find_crossing(lesson, sign, level, before, here),
                                 TOLERANCE_DETAIL * lesson->layout.size);
            before = here;
        }
    }
}

void patch_line_points(const Lesson *lesson, double at, GArray *points)
{
    add_crossings(lesson, u_of, at, points);
}

GArray *patch_turning_points(const Lesson *lesson)
{
    GArray *points = polyline_new();
    add_crossings(lesson, steepness_of, 0, points);
    return points;
}
