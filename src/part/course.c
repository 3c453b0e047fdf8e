#include "part/course.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"

Course course_new(const Part *part, const Curve *curve, const PartFace *const faces[2],
                  const GArray *measured, Metric metric)
{
    double *lengths = g_new0(double, measured->len);
    for (guint i = 1; i < measured->len; i++)
        lengths[i] = lengths[i - 1] + metric_distance(metric, polyline_point(measured, i - 1),
                                                      polyline_point(measured, i));
    return (Course){part, curve, {faces[0], faces[1]}, lengths, lengths[measured->len - 1]};
}

void course_clear(Course *course)
{
    g_clear_pointer(&course->lengths, g_free);
}

static guint chord_at(const Course *course, double length)
{
    guint low = 0;
    guint high = course->curve->points->len - 1;
    while (high > low + 1) {
        const guint middle = (low + high) / 2;
        if (course->lengths[middle] <= length)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static Line settle(const Course *course, Line chord)
{
    const Circle *circle = &course->curve->circle;
    const Face *face = course->faces[0]->face;
    if (course->curve->is_arc) {
        const Vec3 spoke = vec3_unit(vec3_sub(chord.origin, circle->centre));
        return (Line){vec3_step(circle->centre, spoke, circle->radius),
                      vec3_unit(vec3_reject(chord.direction, spoke))};
    }
    if (course->faces[1] != NULL) {
        const Object *carriers[] = {&face->carrier, &course->faces[1]->face->carrier};
        chord.origin = settle_on_both(carriers, chord, chord.origin, course->part->tolerance);
    } else if (!face->kind->is_rough) {
        chord.origin = face->kind->foot(face, chord.origin).point;
    }
    return chord;
}

Line course_at(const Course *course, double length)
{
    const guint chord = chord_at(course, length);
    const Vec3 from = polyline_point(course->curve->points, chord);
    const Vec3 run = vec3_sub(polyline_point(course->curve->points, chord + 1), from);
    const double span = course->lengths[chord + 1] - course->lengths[chord];
    const double share = span > 0 ? (length - course->lengths[chord]) / span : 0;
    return settle(course, (Line){vec3_step(from, run, share), vec3_unit(run)});
}

/* A vertex that a new end all but repeats is left out. */
Curve course_part(const Course *course, Interval along)
{
    const GArray *points = course->curve->points;
    const double margin = course->part->tolerance;
    const bool is_cut[] = {along.lo > 0, along.hi < course->length};
    const guint first = is_cut[0] ? chord_at(course, along.lo + margin) + 1 : 0;
    const guint end = is_cut[1] ? chord_at(course, along.hi - margin) + 1 : points->len;
    Curve part = {polyline_new(), course->curve->is_arc, course->curve->circle};
    if (is_cut[0])
        g_array_append_vals(part.points, (Vec3[]){course_at(course, along.lo).origin}, 1);
    g_array_append_vals(part.points, &g_array_index(points, Vec3, first), MAX(first, end) - first);
    if (is_cut[1])
        g_array_append_vals(part.points, (Vec3[]){course_at(course, along.hi).origin}, 1);
    return part;
}

double course_step(const Course *course)
{
    return fmin(course->faces[0]->step, course->faces[course->faces[1] != NULL]->step);
}
