/* The curve, cut into arcs at the points that are found so far. */
#pragma once

#include "lesson/drafting/solution.h"

#define NO_FIND G_MAXUINT

typedef struct {
    guint ends[2];  /* places among the finds; NO_FIND on a closed branch that has none */
    GArray *points; /* Vec3 */
    guint branch;
} Arc;

/* An array of Arc, branch by branch and in the order of each. */
GArray *arcs_of(const Solution *solution);

static inline const Arc *arc_at(const GArray *arcs, guint index)
{
    return &g_array_index(arcs, Arc, index);
}

/* How far it strays from its chord, and the point at which it does. */
double arc_sag(const Arc *arc, Vec3 *deepest);

/* Whether its plane is seen edge on both in the front view and in the plan. */
bool arc_is_in_profile(const Solution *solution, const Arc *arc);

/* The face of one of the two objects on which it lies. */
const Facet *arc_facet(const Solution *solution, const Arc *arc, int side);

/* The view that shows it as part of a circle, about the centre of `*lathe`; else −1. */
int arc_compass_view(const Solution *solution, const Arc *arc, const Lathe **lathe);
