/* The intersection of two faces: that of their carriers, cut down to what both hold. */
#pragma once

#include "geometry/faces/face.h"
#include "intersect/graph.h"
#include "intersect/options.h"

typedef struct {
    const Face *faces[2];
    Graph *graph;
    double tolerance, weld; /* TOLERANCE_COMPUTED and TOLERANCE_WELD at the faces' size */
    double chord_tolerance;
} FacePair;

/* The objects that the faces belong to must have a method: see plan_has_method(). */
FacePair face_pair_solve(const Face *first, const Face *second, const SolveOptions *options);
void face_pair_clear(FacePair *pair);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FacePair, face_pair_clear)

/* Makes a vertex of a point, if both faces hold it, and ends there any arc that passes through it.
 */
void face_pair_add_point(const FacePair *pair, Vec3 point);

/* An exact point well inside an arc, and the arc's direction there. */
Line face_pair_inside_arc(const FacePair *pair, const Arc *arc);

/* Whether an arc that is short parts from the borders between its ends, however little. It does so
 * where a border touches the other face and crosses it close by. Where the faces are tangent, an
 * arc is not placed well enough to tell. `inside` is its inner point. */
bool face_pair_arc_bows(const FacePair *pair, const Arc *arc, Vec3 inside);

/* Whether the point lies on a border of either face, to the tolerance. */
bool face_pair_borders_on(const FacePair *pair, Vec3 point);

/* SPECIAL_RIM and SPECIAL_EDGE, as the borders that pass through the point make it. */
SpecialKinds face_pair_border_kinds(const FacePair *pair, Vec3 point);
