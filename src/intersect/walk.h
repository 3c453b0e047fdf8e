/* Follows the curve from a point on it: a step along N₁ × N₂, then back onto both objects. */
#pragma once

#include "geometry/scene.h"
#include "intersect/graph.h"
#include "intersect/options.h"

typedef struct {
    const Object *const *objects;
    const SolveOptions *options;
    double size;
    double exact;      /* a point this near an object is on it */
    GPtrArray *pieces; /* polylines (GArray of Vec3) */
    GArray *stops;     /* Vec3: a piece ends when it comes to one of these */
    guint steps;
} Walk;

Walk walk_new(const Object *const objects[2], const SolveOptions *options);
void walk_clear(Walk *walk);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Walk, walk_clear)

/* N₁ × N₂, whose length is the sine of the angle at which the objects cross. */
Vec3 walk_tangent(const Object *const objects[2], Vec3 point);
/* Moves a point that is near the curve onto it. False if that fails. */
bool walk_settle(const Walk *walk, Vec3 *point);
/* Whether a piece passes within `margin` of the point. */
bool walk_has_passed(const Walk *walk, Vec3 point, double margin);
/* Adds the piece through a point of the curve, unless it is known. Returns whether it did. */
bool walk_from(Walk *walk, Vec3 start);
/* Joins the pieces whose ends are within `reach`, in an empty graph. A stop by itself stays as an
 * isolated point. */
void walk_finish(const Walk *walk, double reach, Graph *graph);
