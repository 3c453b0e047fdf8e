/* A solid that knows nothing of Epure's faces: polynomial inequalities, and rays cast at them. */
#pragma once

#include "geometry/frame.h"

#include <glib.h>
#include <stdbool.h>

typedef enum {
    BOUND_PLANE, /* z ≤ 0 */
    BOUND_CONE,  /* x² + y² ≤ (sizes[0] + sizes[1] z)², after the lean is taken out */
    BOUND_BALL,  /* of radius sizes[0] */
    BOUND_RING,  /* of radii sizes[0] and sizes[1] */
} BoundKind;

/* An inequality, in the coordinates of a frame. */
typedef struct {
    BoundKind kind;
    Frame3 frame;
    double sizes[2];
    Vec2 lean; /* how far the axis moves for each unit of z */
    guint body;
    bool is_bore;
} Bound;

enum {
    RAY_BODIES = 4,
    RAY_HITS = 32,
};

/* Each body is where all of its bounds hold. */
typedef struct {
    GArray *bounds; /* Bound */
    bool is_cutter[RAY_BODIES];
} RaySolid;

/* Where a ray passes into or out of the material, nearest first. */
typedef struct {
    guint count;
    guint bounds[RAY_HITS];
    double depths[RAY_HITS];
} Hits;

/* Appends the text of a random part with round sizes to `xml`, and returns the same part. */
RaySolid ray_solid_random(GRand *random, GString *xml);
void ray_solid_clear(RaySolid *solid);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RaySolid, ray_solid_clear)

Hits ray_solid_cast(const RaySolid *solid, Line ray);
Vec3 ray_solid_normal(const RaySolid *solid, guint bound, Vec3 point);
