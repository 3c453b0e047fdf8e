#include "lesson/topics/patch-lines.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "survey/ladder.h"

enum {
    BISECTIONS = 44
};

/* A function on the curve. */
typedef double (*Sign)(const Lesson *lesson, Vec3 point);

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

static Vec3 bisect(const Lesson *lesson, Sign sign, double level, Vec3 below, Vec3 above)
{
    const Vec3 along = vec3_unit(vec3_sub(above, below));
    const double tolerance = tolerance_for(lesson->layout.size, vec3_length(below));
    for (int i = 0; i < BISECTIONS && vec3_distance(below, above) > tolerance; i++) {
        const Vec3 guess = vec3_lerp(below, above, 0.5);
        const Vec3 middle = settle_on_both(lesson->objects, (Line){guess, along}, guess, tolerance);
        *(sign(lesson, middle) < level ? &below : &above) = middle;
    }
    return below;
}

/* A stretch that stays at the level is no crossing. */
static void add_crossings(const Lesson *lesson, Sign sign, double level, GArray *points)
{
    for (guint i = 0; i < lesson->intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(lesson->intersection, i);
        double before = sign(lesson, branch_point(branch, 0)) - level;
        for (guint k = 1; k < branch->points->len; k++) {
            const double here = sign(lesson, branch_point(branch, k)) - level;
            const Vec3 *chord = &g_array_index(branch->points, Vec3, k - 1);
            if ((before < 0) != (here < 0) && fabs(here - before) > TOLERANCE_WELD)
                ladder_add_point(points,
                                 bisect(lesson, sign, level, chord[here < 0], chord[here >= 0]),
                                 TOLERANCE_KINK * lesson->layout.size);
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
