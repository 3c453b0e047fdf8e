/* A cell across which the field is monotone, or convex, in one direction. Each line in that
 * direction, a fibre, then has at most two zeros: one on either side of its ridge, where the field
 * turns. The parameter u picks a fibre, and v runs along it. */
#pragma once

#include "geometry/roots.h"
#include "intersect/field.h"

typedef struct {
    const Field *field;
    Cell cell;
    int across;     /* the parameter that runs along a fibre */
    double sign;    /* of the slope if monotone, and of the bend if not */
    bool has_ridge; /* if not, the ridge is taken to be the low border */
} Strip;

typedef enum {
    PLACE_LOW,
    PLACE_RIDGE,
    PLACE_HIGH,
    N_PLACES,
} Place;

/* The field at the ends of a fibre and at its ridge, times the strip's sign. Where the objects
 * touch, the value is exactly zero. */
typedef struct {
    double u;
    double v[N_PLACES];
    double value[N_PLACES];
} Fibre;

/* A fibre at which the number of zeros may change. */
typedef struct {
    double u;
    Place crossing; /* where the field passes through zero on it, or N_PLACES */
} StripEvent;

static inline void strip_parameters(const Strip *strip, double u, double v, double t[2])
{
    t[strip->across] = v;
    t[1 - strip->across] = u;
}

Fibre strip_fibre(const Strip *strip, double u);
double strip_ridge(const Strip *strip, double u);

/* Whether the ridge hardly bends, as along a curve of contact. */
bool strip_has_level_ridge(const Strip *strip);

/* Where the field is zero between the ridge and `end`, or nearest to it. */
double fibre_root(const Strip *strip, const Fibre *fibre, Place end);
/* The same, quickly, where there is known to be a root. */
double strip_root(const Strip *strip, double u, Place end, double guess);

/* Fills `events` (StripEvent) in order of u. The two ends of the strip are among them. */
void strip_find_events(const Strip *strip, const FieldBounds *bounds, GArray *events);
