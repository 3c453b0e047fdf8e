/* Picks the method for each pair of objects and runs it. */
#pragma once

#include "geometry/scene.h"
#include "intersect/intersection.h"
#include "intersect/options.h"

Intersection *solve_objects(const Object *first, const Object *second, const SolveOptions *options);
Intersection *solve_pair(const Scene *scene, guint first, guint second,
                         const SolveOptions *options);

/* An Intersection for every pair, in the order 1–2, 1–3, … 2–3, … */
GPtrArray *solve_scene(const Scene *scene, const SolveOptions *options);
/* What a page or a table of these pairs cannot show: that a curve is incomplete. Else NULL. */
char *pairs_dup_warning(const GPtrArray *pairs);
