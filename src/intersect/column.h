/* A cell across which the field is monotone, or convex, in one direction. Each line in that
 * direction, a column, then has at most two zeros: one on either side of its ridge, where the
 * field turns. */
#pragma once

#include "geometry/roots.h"
#include "intersect/field.h"

typedef struct {
    const Field *field;
    Cell cell;
    int across;     /* the parameter that runs along a column */
    double sign;    /* of the slope if monotone, and of the bend if not */
    bool has_ridge; /* if not, the ridge is taken to be the low border */
} Strip;

typedef enum {
    PLACE_LOW,
    PLACE_RIDGE,
    PLACE_HIGH,
    N_PLACES,
} Place;

/* The field at the ends of a column and at its ridge, times the strip's sign. A value within the
 * tolerance of zero is zero. */
typedef struct {
    double u;
    double v[N_PLACES];
    double value[N_PLACES];
} Column;

static inline void strip_parameters(const Strip *strip, double u, double v, double t[2])
{
    t[strip->across] = v;
    t[1 - strip->across] = u;
}

Column strip_column(const Strip *strip, double u);
double strip_ridge(const Strip *strip, double u);

/* Whether the ridge hardly bends, as along a curve of contact. */
bool strip_has_level_ridge(const Strip *strip);

/* Where the field is zero between the ridge and `end`, or nearest to it. */
double column_root(const Strip *strip, const Column *column, Place end);
/* The same, quickly, where there is known to be a root. */
double strip_root(const Strip *strip, double u, Place end, double guess);

/* Appends to `events` (double) each u at which the zeros of a column may change in number, and
 * the two ends of the strip. */
void strip_find_events(const Strip *strip, const FieldBounds *bounds, GArray *events);
