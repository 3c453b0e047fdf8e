/* Joins the points that a family of lines or planes gives. Each member is a rung; more are put
 * between two rungs until the chords from one to the next keep the tolerance. A branch that lies
 * between two of the first rungs, or along one, is missed. */
#pragma once

#include "geometry/scene.h"
#include "intersect/graph.h"
#include "intersect/options.h"

enum {
    LADDER_RUNGS = 32
};

/* The first member of a struct that holds the family. */
typedef struct Ladder Ladder;
struct Ladder {
    /* Appends the points (Vec3) of one rung. False if that is too much work. */
    bool (*cut)(const Ladder *self, double at, GArray *points);
    const Object *const *objects;
    Interval range;
    double length; /* about how far it is from the first rung to the last */
};

void ladder_climb(const Ladder *ladder, const SolveOptions *options, Graph *graph);

/* Appends the point unless one within `reach` is there. */
void ladder_add_point(GArray *points, Vec3 point, double reach);
