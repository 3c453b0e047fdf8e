/* The curve, cut into arcs at the points that are found so far. */
#pragma once

#include "lesson/drafting/solution.h"

typedef struct {
    Find *ends[2];  /* NULL where the branch has none */
    GArray *points; /* Vec3 */
    guint branch;
    Vec3 middle; /* where it strays most from its chord */
    double sag;  /* by so much */
} CurveArc;

/* An array of CurveArc, branch by branch and in the order of each. */
GArray *arcs_of_all(const Solution *solution);

/* The same without those along which an end of one body only lies against the other, as two bases
 * on one ground do; unless there are no others. */
GArray *arcs_of(const Solution *solution);

/* Cuts the arc that passes within `margin` of a find in two there. */
void arcs_split(GArray *arcs, Find *find, double margin);

/* The unit vector along which an arc leaves one of its ends. */
Vec3 arc_heading(const CurveArc *arc, int end);

/* Whether arcs that leave one point with these headings make no corner there. */
static inline bool arcs_are_smooth(Vec3 first, Vec3 second)
{
    const double corner = 0.9; /* a cosine */
    return vec3_dot(first, second) < -corner;
}

/* The place after the last arc of the branch to which the arc at `first` belongs. */
guint arcs_end_of_branch(const GArray *arcs, guint first);

static inline const CurveArc *arc_at(const GArray *arcs, guint index)
{
    return &g_array_index(arcs, CurveArc, index);
}

/* The face of one of the two objects on which it lies; NULL if that is a line. */
const Facet *arc_facet(const Solution *solution, const CurveArc *arc, int side);

/* Whether a view shows it as a straight line. */
bool arc_looks_straight(const Solution *solution, const CurveArc *arc, int view);
/* The figure of a face or an edge on which a view shows it; NO_MOVE if there is none. */
MoveId arc_given_picture(const Solution *solution, const CurveArc *arc, int view);
/* Whether each of them has one. */
bool arcs_are_given(const Solution *solution, const GArray *arcs, int view);

/* The lathe of which it is a parallel, or NULL. */
const Lathe *arc_lathe(const Solution *solution, const CurveArc *arc);

/* From its middle. */
double arc_to_nearer_end(const CurveArc *arc);
