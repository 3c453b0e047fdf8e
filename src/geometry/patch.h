/* A biquadratic Bézier patch. u runs from 0 to 1 along each row of control points, and v from the
 * first row to the last. */
#pragma once

#include "geometry/surface.h"

enum {
    PATCH_ORDER = 3,
    PATCH_POINTS = PATCH_ORDER * PATCH_ORDER,
    PATCH_PROBE_ROWS = 5,
    PATCH_PROBES = PATCH_PROBE_ROWS * PATCH_PROBE_ROWS,
};

typedef struct {
    Vec3 control[PATCH_ORDER][PATCH_ORDER]; /* by row */
    Vec3 probes[PATCH_PROBES];              /* where the search for a nearest point starts */
} Patch;

/* The patch as a polynomial about one of its points: `of[i][j]` multiplies Δuⁱ Δvʲ. */
typedef struct {
    Vec3 of[PATCH_ORDER][PATCH_ORDER];
} PatchTerms;

Patch patch_of(const Vec3 control[PATCH_POINTS]);
PatchTerms patch_terms(const Patch *patch, Vec2 at);
Vec3 patch_point(const Patch *patch, Vec2 at);
/* Bounds of x, y and z, differentiated `by_u` and `by_v` times, on a rectangle about the point of
 * the terms that reaches `half` each way. */
void patch_bounds(const PatchTerms *terms, Vec2 half, int by_u, int by_v, Interval bounds[3]);
Ball patch_ball(const Patch *patch);
/* The parameters of the nearest point. */
Vec2 patch_nearest(const Patch *patch, Vec3 point);
SurfaceFoot patch_foot(const Patch *patch, Vec3 point);
/* False if it has shrunk to a curve or a point. */
bool patch_has_area(const Patch *patch);
