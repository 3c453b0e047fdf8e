/* A pair, solved on the board: the points of its curve, each with the moves that construct it. */
#pragma once

#include "intersect/intersection.h"
#include "lesson/drafting/model.h"
#include "lesson/drafting/search.h"

/* Why a point is looked for. The lesson takes them in this order. */
typedef enum {
    REASON_EDGE, /* an edge or a rim pierces the other object there, or the object is a line */
    REASON_OUTLINE,
    REASON_VERTEX, /* of the conic in which a flat face cuts a curved one */
    REASON_ORDINARY,
} Reason;

/* The lines of one object that are tried in one step. */
typedef struct {
    Reason reason;
    int side;       /* whose they are */
    guint index;    /* of the edge; the view of the outline; or the count of earlier auxiliaries */
    double measure; /* of an ordinary one, as in Generator */
} Probe;

typedef struct {
    Spot spot;
    Probe probe;
    Carrier carrier;
    Way way;
    char label[SPECIAL_LABEL_SIZE];
} Find;

typedef struct {
    Layout layout;
    Monge monge; /* it owns the board, until a lesson takes that */
    const Part *part;
    const Object *const *objects;
    const Intersection *intersection;
    Model *models[2];
    ViewSet unread; /* the views in which an outline is no simple line, and has no points yet */
    GArray *finds;  /* Find */
} Solution;

void solution_free(Solution *solution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Solution, solution_free)

static inline Find *solution_find(const Solution *solution, guint index)
{
    return &g_array_index(solution->finds, Find, index);
}

/* The place of the find at a point, or the number of finds if there is none. */
guint solution_locate(const Solution *solution, Vec3 point);

bool solution_edge_holds(const Solution *solution, const ModelEdge *edge, Vec3 point);

/* A search for the point of the curve that is meant by `near`. */
Search solution_search(const Solution *solution, Vec3 near);
/* Offers every way in which a line of one object gives the point on the other. Returns whether one
 * was the best so far. `plots` asks for those that need a plotted curve instead. */
bool solution_try(const Solution *solution, Search *search, const Carrier *carrier, int side,
                  bool plots);
/* Keeps what a search has found. */
void solution_keep(Solution *solution, const Search *search, const Carrier *carrier, Probe probe);

/* The points (Vec3) at which the solver's curve meets a line of a face. */
GArray *solution_passes(const Solution *solution, const Carrier *carrier, const Facet *facet);
/* Constructs those of them that are not found yet. False
 * if one of them cannot be. */
bool solution_follow(Solution *solution, const Carrier *carrier, const Facet *facet, Probe probe,
                     bool may_plot);
