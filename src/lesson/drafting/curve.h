/* What a lesson asks of the solved curve. The answers say which point is meant; no point of a
 * lesson is drawn from them. */
#pragma once

#include "intersect/intersection.h"
#include "part/part.h"

typedef struct {
    const Part *part;
    const Object *const *objects; /* the two */
    const Intersection *intersection;
} SolvedPair;

/* The first member of a struct that gives a number at each point. */
typedef struct Gauge Gauge;
struct Gauge {
    double (*at)(const Gauge *self, Vec3 point);
    double margin; /* smaller numbers count as zero */
    double jump;   /* a larger change between two vertices is a wrapping round, not a zero */
    bool is_rough; /* a zero may be left on its chord */
};

/* Appends the points (Vec3) at which the number is zero on a stretch of the curve (Vec3). Of a run
 * of zeros it gives the ends. */
void curve_zeros_on(const SolvedPair *pair, const GArray *stretch, const Gauge *gauge,
                    GArray *points);
/* The same on every branch, with the points of contact; none twice. */
GArray *curve_zeros(const SolvedPair *pair, const Gauge *gauge);
/* Those in a plane, which is given by its normal. */
GArray *curve_in_plane(const SolvedPair *pair, Line plane);

/* The exact point of the curve that is about nearest to `near`. False if there is no branch. */
bool curve_nearest(const SolvedPair *pair, Vec3 near, Vec3 *point);

/* The exact points (Vec3) at which the curve is highest, for `sign` 1, or lowest, for −1. A level
 * stretch gives none, and neither does a curve on which `sign` · z stays below `beyond`. */
GArray *curve_extremes(const SolvedPair *pair, double sign, double beyond);
