/* The search for the best way to construct one point: each way that applies is tried on the board,
 * and the one of least effort is kept. */
#pragma once

#include "lesson/drafting/monge.h"
#include "part/part.h"

/* What is read off a curve is right to this many millimetres. */
#define READING_ERROR 0.2

/* In the order in which a textbook prefers them. */
typedef enum {
    WAY_CORNER,           /* it is a corner that is given */
    WAY_TWO_EDGES,        /* an edge of each object passes through it */
    WAY_EDGE_ON,          /* a view shows the face edge on */
    WAY_PROFILE,          /* the same, for an edge that runs along the projectors */
    WAY_FACE_LINE,        /* the line is seen end on, and a line of the face is drawn through it */
    WAY_OUTLINE,          /* the line lies in the plane of the face's outline */
    WAY_PARALLEL,         /* by the parallel on which it lies */
    WAY_PROJECTING_PLANE, /* a plane through the line that a view shows edge on */
    WAY_APEX_PLANE,
    WAY_RULING_PLANE,
    WAY_FOLD, /* the circle in which a plane cuts a sphere, folded into a view */
    WAY_PLOT, /* read off a section that is plotted point by point */
    N_WAYS,
} Way;

typedef struct {
    const Monge *monge;
    const Part *part;
    const Object *const *objects; /* the two on which the point lies */
    Vec3 near;                    /* the solver's word on which point is meant */

    double effort; /* of the best so far; infinite if there is none */
    Way way;
    Spot spot; /* it has its pictures in the front view and the plan, which give its place */
} Search;

/* Returns whether it is the best so far. */
bool search_offer(Search *search, Way way, Spot spot);
/* Offers the point in which a figure of a view crosses the carrier there. */
bool search_offer_crossing(Search *search, Way way, const Carrier *carrier, int view,
                           MoveId figure);

static inline bool search_has_found(const Search *search)
{
    return isfinite(search->effort);
}
