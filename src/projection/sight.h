/* What a part hides. A point is hidden if the ray from it to the viewer passes through a face where
 * that exists. Rays are cast a hair beside the point, so none runs along a face or through an edge.
 */
#pragma once

#include "part/part.h"
#include "projection/view.h"

/* A ray toward the viewer. */
typedef struct {
    Line ray;
    double own; /* what it meets within this of its start is the point's own surface */
    /* The side that is in the material counts as hidden, even where a viewer could look along it
     * through an open end. So it is for a curve on a face that is seen edge on. */
    bool is_from_outside;
    const PartShell *alone; /* unless NULL, only the faces of its object hide */
} Sight;

/* Whether the rays to both sides are blocked. `side` is a unit vector across the ray. */
bool sight_is_blocked(const Part *part, const Sight *sight, Vec3 side);

/* Whether a ray from a point of the face runs along it. */
bool sight_grazes(const Face *face, Line ray);

/* A ray from a point of a face runs inside it for at most this many of its steps. */
#define SIGHT_OWN_STEPS 2

/* The three principal views, as bits. */
typedef enum {
    SEEN_FRONT = 1 << 0,
    SEEN_TOP = 1 << 1,
    SEEN_LEFT = 1 << 2,
} SeenFrom;

/* For an exact point of an intersection. The part needs no edges. */
SeenFrom sight_of_point(const Part *part, Vec3 point);
/* The same for one viewer, who lies in the direction `toward`. */
bool sight_reaches(const Part *part, Vec3 point, Vec3 toward);
