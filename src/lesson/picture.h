/* What is on the paper at one moment of a lesson. */
#pragma once

#include "lesson/lesson.h"

typedef struct {
    guint step;
    double progress; /* of the step's motion, from 0 to 1 */
    double live;     /* the measure of an auxiliary to show on top, or NAN */
    bool draws_on;   /* the progress is also that of a hand which draws what the step adds */
    bool withholds;  /* the step's own points are not listed */
} Moment;

static inline Moment moment_at(guint step)
{
    return (Moment){.step = step, .progress = 1, .live = NAN};
}

Drawing *picture_draw(const Lesson *lesson, const Moment *moment);

/* The points found so far, then those of the live auxiliary (LessonPoint). */
GArray *picture_points(const Lesson *lesson, const Moment *moment);

/* What the live auxiliary gives, as a sentence; NULL if there is none. */
char *picture_describe_live(const Lesson *lesson, const Moment *moment);

Vec2 motion_apply(const Motion *motion, double progress, Vec2 point);
