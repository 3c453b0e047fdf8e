/* The computer's usual methods, as a survey of the subject describes them. They are here to be
 * taught and compared: each finds the curve in its own way, and has its own blind spots. */
#pragma once

#include "geometry/scene.h"
#include "intersect/intersection.h"
#include "intersect/options.h"

/* From METHOD_SUBSTITUTION to METHOD_GRID. */
#define FIRST_SURVEY_METHOD METHOD_SUBSTITUTION
enum {
    N_SURVEY_METHODS = METHOD_GRID - FIRST_SURVEY_METHOD + 1
};

bool survey_find(const char *name, Method *method);
/* Why the method does not apply to the pair, as a sentence; NULL if it does. None of them can tell
 * that surfaces share an area, so the exact solver must say so. */
const char *survey_refuse(Method method, const Object *const objects[2], bool share_area);
/* If the method does not apply, the answer is empty and has the refusal. */
Intersection *survey_solve(Method method, const Object *const objects[2], bool share_area,
                           const SolveOptions *options);
/* As solve_scene(). */
GPtrArray *survey_solve_scene(Method method, const Scene *scene, const SolveOptions *options);
