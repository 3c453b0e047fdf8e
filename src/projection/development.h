/* The flat pattern of a cylinder or a cone, seen from outside, in millimetres. */
#pragma once

#include "part/part.h"

enum {
    DEVELOPMENT_RULINGS = 12
};

typedef struct {
    Vec2 ends[2];
    GArray *parts; /* Interval: the stretches that exist, as distances from the first end */
} Ruling;

typedef struct {
    GPtrArray *edges; /* polylines (GArray of Vec2): the curves of intersection */
    GPtrArray *rims;  /* likewise: what exists of the two ends */
    Ruling rulings[DEVELOPMENT_RULINGS + 1]; /* evenly spaced; the first and last are the seam */
    double seam;                             /* its angle about the axis */
} Development;

/* NULL, with the reason, if the object cannot be laid flat. `seam` is an angle, or NAN for the
 * shortest ruling. */
Development *development_new(const Part *part, guint object, double seam, GError **error);
void development_free(Development *development);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Development, development_free)
