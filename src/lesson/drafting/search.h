/* The search for the best way to construct one point: each way that applies is tried on the board,
 * and the one of least effort is kept. */
#pragma once

#include "lesson/drafting/carrier.h"
#include "lesson/drafting/curve.h"

/* What is read off a curve is right to this many millimetres. */
#define READING_ERROR 0.3

typedef enum {
    WAY_CORNER,    /* it is a corner that is given */
    WAY_OUTLINE,   /* the line lies in the plane of the face's outline */
    WAY_TWO_EDGES, /* an edge of each object passes through it */
    WAY_EDGE_ON,   /* a view shows the face edge on */
    WAY_PROFILE,   /* the same, for an edge that runs along the projectors */
    WAY_FACE_LINE, /* the line is seen end on, and a line of the face is drawn through it */
    WAY_LIFT,      /* the same, and a parallel is */
    /* A plane through the line, which a view shows edge on, cuts the face in: */
    WAY_PARALLEL,
    WAY_RULINGS,
    WAY_FLAT_SECTION,
    WAY_EQUATION,
    WAY_SPHERE,     /* a sphere through the line cuts the face in parallels */
    WAY_APEX_PLANE, /* the plane through the line and the apex, or along the rulings */
    WAY_TRACES,     /* the same, of a family whose traces pass through one point or run one way */
    WAY_FOLD,       /* the circle in which a plane cuts a sphere, folded into a view */
    WAY_END_FOLD, /* a cylinder's end, folded into a view together with the line's picture on it */
    WAY_TURN,     /* the plane of two parallel axes, turned about one of them */
    WAY_KNOWN_LINE, /* a view shows the curve as a straight line */
    WAY_PLOT,       /* read off a section that is plotted point by point */
    WAY_TOUCH,      /* judged by eye where such a section touches the line */
    WAY_READ,       /* read off the curve, once that is joined */
} Way;

/* Why a point is looked for. A lesson takes them in this order. */
typedef enum {
    REASON_CONTOUR, /* in the plane of the axes, where the meridians cross */
    REASON_EDGE,    /* an edge or a rim pierces the other object there, or the object is a line */
    REASON_OUTLINE,
    REASON_SYMMETRY, /* in the plane of symmetry, which no view shows true */
    REASON_LIMIT,    /* its auxiliary touches one of the surfaces */
    REASON_VERTEX,   /* of the conic in which a flat face cuts a curved one */
    REASON_MINOR_AXIS,
    REASON_CONTACT, /* the objects only touch there */
    REASON_EXTREME, /* the highest or the lowest */
    REASON_SHARED,  /* on a line in which an end of one body only lies against the other */
    REASON_ORDINARY,
    N_REASONS,
} Reason;

typedef struct {
    Reason reason;
    int side;    /* whose line is tried */
    guint index; /* of the edge; the view of the outline; or the place among the auxiliaries */
} Probe;

/* A point that is chosen on the line that is tried, and where the construction takes it: onto the
 * plane of a base, or folded into the paper. The line's own trace has no chosen point. */
typedef struct {
    Spot chosen;
    MoveId image;
} Aid;

#define NO_AID ((Aid){.image = NO_MOVE})

/* A point of the curve, and how it is constructed: two lines on one auxiliary cross in a view. */
typedef struct {
    Spot spot; /* it has its pictures in the front view and the plan */
    Probe probe;
    Way way;
    Carrier line;     /* of the object that the probe names */
    Carrier section;  /* of the other, unless that has none of its own */
    MoveId auxiliary; /* the sphere, or the trace of the plane, if that is a figure of its own */
    Aid aids[2];      /* the auxiliary passes through their images, if it is made that way */
    int view;
    int first_view; /* shows the line end on, or the plane through it edge on */
    bool is_twin;   /* it is only the mirror image of the point that is constructed so */
    char label[SPECIAL_LABEL_SIZE];
    MoveId lines_in[MAX_VIEWS]
                   [2]; /* the pictures of those two, once the lesson has asked for them */
    bool is_told;       /* the lesson has listed it */
    ViewSet marked;     /* and has drawn these pictures */
} Find;

typedef struct {
    const Monge *monge;
    const SolvedPair *pair;
    Box2 paper;
    Vec3 near;              /* the solver's word on which point is meant */
    const GArray *company;  /* Vec3: the points that one plotted section is to serve; or NULL */
    GArray *plots;          /* MoveId: the curves that have been chosen so far */
    GArray *slices;         /* as slices_new() makes it */
    const GPtrArray *finds; /* Find: those that are kept already */

    const Vec3 *normal; /* of the task's auxiliary planes, or NULL */
    ViewSet shunned;    /* it costs more to cross the rulings of its traces in these */

    Find trying;      /* what the next offer is made with */
    double surcharge; /* and what it costs beyond its moves */

    Find best;
    double effort; /* of the best; infinite if there is none */
} Search;

/* `view` is where the point was found. Returns whether it is the best so far. */
bool search_offer(Search *search, Way way, int view, Spot spot);
/* Offers the point in which a figure of a view crosses the carrier there. */
bool search_offer_crossing(Search *search, Way way, const Carrier *carrier, int view,
                           MoveId figure);
/* Offers the point in which the line that is tried meets a section, from each view that shows it.
 */
void search_offer_section(Search *search, Way way, const Carrier *section);

static inline bool search_has_found(const Search *search)
{
    return isfinite(search->effort);
}
