/* A line on a part's faces, measured along its polyline, so that a length names an exact point. */
#pragma once

#include "part/part.h"

typedef struct {
    const Part *part;
    const Curve *curve;
    const PartFace *faces[2]; /* that the true line lies on; the second may be NULL */
    double *lengths;          /* up to each vertex */
    double length;
} Course;

/* `measured` (Vec3) has a point for each of the curve's: the curve's own, or their pictures. */
Course course_new(const Part *part, const Curve *curve, const PartFace *const faces[2],
                  const GArray *measured, Metric metric);
void course_clear(Course *course);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Course, course_clear)

/* The true line's point, not the chord's, and about its direction there. */
Line course_at(const Course *course, double length);

/* The stretch between two lengths, with true points at its ends. */
Curve course_part(const Course *course, Interval along);

/* The smaller of its faces' steps. */
double course_step(const Course *course);
