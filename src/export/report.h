/* The answers and the steps as text, JSON or CSV. */
#pragma once

#include "lesson/lesson.h"

typedef enum {
    REPORT_TEXT,
    REPORT_JSON,
    REPORT_CSV,
} ReportFormat;

typedef struct {
    const Scene *scene;
    const GPtrArray *intersections;
    double sphere; /* the radius of a sphere whose points are wanted too, or NAN */
    double solve_ms;
    const Part
        *whole; /* every surface as it was given, if it is to be said what is seen; or NULL */
} Report;

char *report_answers(const Report *report, ReportFormat format);
char *report_steps(const Lesson *lesson, ReportFormat format);
