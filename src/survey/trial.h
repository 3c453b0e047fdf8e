/* One method's run on a pair, measured against the exact answer. */
#pragma once

#include "survey/survey.h"

typedef struct {
    Intersection *answer;
    GPtrArray *missed; /* polylines (GArray of Vec3): what it lacks of the exact curve */
    guint found;       /* the exact branches of which it lacks nothing */
    guint points;
    double error; /* the farthest that a point, or the middle of a chord, is from either object */
    double milliseconds;
} Trial;

/* A method that is not the survey's stands for the exact solver. */
Trial trial_run(Method method, const Object *const objects[2], const Intersection *exact,
                const SolveOptions *options);
void trial_clear(Trial *trial);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Trial, trial_clear)
