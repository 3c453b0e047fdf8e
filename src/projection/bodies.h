/* The scene as solid things: which parts of its surfaces exist, and what they hide. A point is
 * hidden if the ray from it to the viewer passes through a part that exists. */
#pragma once

#include "geometry/scene.h"
#include "projection/view.h"

typedef enum {
    BODIES_JOINED, /* what lies inside another body is gone */
    BODIES_CUT,    /* one body is taken out of the others, and leaves a hole */
    BODIES_WHOLE,
} BodiesMode;

typedef struct {
    const Scene *scene;
    const GPtrArray *pairs; /* the Intersection of every pair */
    BodiesMode mode;
    guint cutter; /* the object that BODIES_CUT takes out */
    double size;
    double chord_tolerance;
} Bodies;

/* The one or two objects on which a point lies. */
typedef struct {
    guint first, second;
} Carriers;

static inline Carriers carried_by(guint object)
{
    return (Carriers){object, object};
}

/* Whether the point is in the solid that the surface and flat ends enclose. */
bool body_contains(const Surface *surface, Vec3 point, double margin);

bool bodies_keep(const Bodies *bodies, Carriers carriers, Vec3 point);

/* What the ray meets within `own` of its start is the point itself. */
bool bodies_hide(const Bodies *bodies, const View *view, Vec3 point, double own);

/* The three principal views, as bits. */
typedef enum {
    SEEN_FRONT = 1 << 0,
    SEEN_TOP = 1 << 1,
    SEEN_LEFT = 1 << 2,
} SeenFrom;

/* For an exact point of an intersection. */
SeenFrom bodies_seen_from(const Bodies *bodies, Vec3 point);

/* The `own` of an exact point. */
double bodies_exact_margin(const Bodies *bodies);
