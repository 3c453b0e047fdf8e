/* What a sheet may show of how its curve was found: the points, and the construction lines. */
#pragma once

#include "drawing/layout.h"

typedef struct {
    Phrase label;
    Vec3 point;
    bool is_key; /* only such points are named in the views */
} WorkingPoint;

/* The first member of a struct that holds whatever the construction is drawn from. */
typedef struct Working Working;
struct Working {
    GArray *points; /* WorkingPoint */
    Notation notation;
    int decimals;
    /* Adds the construction lines for the front view and the plan, as `layout` places them. */
    void (*draw)(const Working *self, const Layout *layout, Drawing *drawing);
};
