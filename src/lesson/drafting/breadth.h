/* How wide a gap between two points looks where the curve is to be drawn by hand. */
#pragma once

#include "lesson/drafting/arcs.h"

typedef struct {
    double sag;
    double width; /* the sag, and a share of the length; 0 if it needs no points */
    int view;     /* in which it is widest; NO_VIEW for the arc as it is in space */
} Breadth;

/* An empty store, so that no arc is measured twice. */
GArray *breadths_new(void);
/* The store owns the answer, which holds until it is asked again. */
Breadth *breadths_get(GArray *breadths, const Solution *solution, const CurveArc *arc);

/* The vertex that a view, or NO_VIEW, shows at this share of the arc's length. */
Vec3 breadth_point_at(const Solution *solution, const CurveArc *arc, int view, double share);
