/* Finds what exists of the lines on a part's faces. */
#pragma once

#include "part/part.h"

#include <gio/gio.h>

/* To be called once. `solved` is NULL, or what solve_scene() gave at the part's chord tolerance,
 * which is then not solved again. A cancelled part is fit only to be freed. */
void part_find_edges(Part *part, const GPtrArray *solved, GCancellable *cancellable);

/* Both part_new() and part_find_edges(). */
Part *part_new_with_edges(Scene *scene, Showing showing, GCancellable *cancellable);

/* The whole objects with their own edges, but not the curves in which they meet. It is fit only for
 * views in which each hides itself alone. */
Part *part_new_as_given(Scene *scene);

/* Appends to `kept` (Curve) the stretches of a line on a face beside which the face exists. */
void part_clip_to_face(const Part *part, const PartFace *face, const Curve *curve, GArray *kept);
