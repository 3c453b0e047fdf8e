#include "survey/trial.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "intersect/solve.h"

/* Where surfaces cross at a small angle, points near both can be this many tolerances from the
 * curve. */
static const double MISSED = 20;

static double error_at(const Object *const objects[2], Vec3 point)
{
    return fmax(object_foot(objects[0], point).distance, object_foot(objects[1], point).distance);
}

static void measure(const Object *const objects[2], const Branch *branch, Trial *trial)
{
    trial->points += branch->points->len - branch->closed;
    for (guint i = 0; i < branch->points->len; i++) {
        const Vec3 point = branch_point(branch, i);
        const Vec3 middle = vec3_lerp(point, branch_point(branch, MAX(i, 1) - 1), 0.5);
        trial->error =
            fmax(trial->error, fmax(error_at(objects, point), error_at(objects, middle)));
    }
}

static bool passes_near(const Intersection *answer, Vec3 point, double margin)
{
    for (guint i = 0; i < answer->branches->len; i++)
        if (polyline_distance(intersection_branch(answer, i)->points, point) <= margin)
            return true;
    return false;
}

static void find_missed(const Branch *exact, double margin, Trial *trial)
{
    const guint before = trial->missed->len;
    GArray *run = NULL;
    for (guint i = 1; i < exact->points->len; i++) {
        const Vec3 *chord = &g_array_index(exact->points, Vec3, i - 1);
        if (passes_near(trial->answer, vec3_lerp(chord[0], chord[1], 0.5), margin)) {
            run = NULL;
            continue;
        }
        if (run == NULL)
            g_ptr_array_add(trial->missed, run = g_array_append_vals(polyline_new(), chord, 1));
        g_array_append_val(run, chord[1]);
    }
    trial->found += trial->missed->len == before;
}

Trial trial_run(Method method, const Object *const objects[2], const Intersection *exact,
                const SolveOptions *options)
{
    const gint64 start = g_get_monotonic_time();
    Trial trial = {.answer = method >= FIRST_SURVEY_METHOD
                                 ? survey_solve(method, objects, exact->overlap, options)
                                 : solve_objects(objects[0], objects[1], options),
                   .missed = polylines_new()};
    trial.milliseconds = (double)(g_get_monotonic_time() - start) / G_TIME_SPAN_MILLISECOND;
    for (guint i = 0; i < trial.answer->branches->len; i++)
        measure(objects, intersection_branch(trial.answer, i), &trial);
    for (guint i = 0; i < exact->branches->len && trial.answer->refusal == NULL; i++)
        find_missed(intersection_branch(exact, i), MISSED * options->chord_tolerance, &trial);
    return trial;
}

void trial_clear(Trial *trial)
{
    g_clear_pointer(&trial->answer, intersection_free);
    g_clear_pointer(&trial->missed, g_ptr_array_unref);
}
