/* Picks the method for each pair of objects and runs it. */
#pragma once

#include "geometry/scene.h"
#include "intersect/intersection.h"
#include "intersect/options.h"

Intersection *solve_objects(const Object *first, const Object *second, const SolveOptions *options);
Intersection *solve_pair(const Scene *scene, guint first, guint second,
                         const SolveOptions *options);

enum {
    MOST_OBJECTS_ALL_PAIRED = 50
};

/* An Intersection for every pair, in the order 1–2, 1–3, … 2–3, … In a larger scene than the above,
 * only for the pairs whose bounds overlap, or else for the first. */
GPtrArray *solve_scene(const Scene *scene, const SolveOptions *options);
/* Among what solve_scene() gave, the pair of these objects, the earlier first; or NULL. */
const Intersection *pairs_find(const GPtrArray *pairs, guint first, guint second);

/* What a page or a table of these pairs cannot show: that a curve is incomplete. Else NULL. */
char *pairs_dup_warning(const GPtrArray *pairs);
