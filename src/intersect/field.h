/* A function on a rectangle of two parameters, whose zeros are points of an intersection. */
#pragma once

#include "formula/jet.h"
#include "geometry/meridian.h"
#include "intersect/intersection.h"

/* Derivatives by each parameter; `twist` is the mixed one. */
typedef struct {
    double value, slope[2], bend[2], twist;
} FieldJet;

typedef struct {
    Interval value, slope[2], bend[2], twist;
} FieldBounds;

typedef struct {
    Interval range[2];
} Cell;

/* One of the four sides of the rectangle. */
typedef struct {
    SpecialKinds kinds; /* what a point of the curve on it is */
    bool is_borrowed;   /* a curve that runs along it is reported from the other side */
} DomainSide;

/* The first member of a struct that holds the two objects. */
typedef struct Field Field;
struct Field {
    FieldJet (*at)(const Field *self, const double t[2]);
    /* The same along one parameter only. NULL unless that is cheaper. */
    Jet (*along)(const Field *self, const double t[2], int parameter);
    FieldBounds (*over)(const Field *self, const Cell *cell);
    /* How far from zero the value may be here, if the objects are within the tolerance. */
    double (*slack)(const Field *self, const double t[2]);
    Vec3 (*point)(const Field *self, const double t[2]);

    Cell domain;
    DomainSide borders[2][2]; /* by parameter, then low and high */
    guint pieces[2];          /* the piece that each parameter runs along, from one; or zero */
    double usual_slack;
    int fine_depth; /* halved this often each way, a cell holds no more than a simple feature */

    /* The tracer sets these. */
    double size;    /* of the objects */
    bool is_strict; /* the objects touch only where they do so to rounding, or nearly */
};

/* The borders that the joints at both ends of a piece make. */
void field_set_borders(Field *field, int parameter, const Meridian *meridian, guint piece);

/* The low end (0) or the high one (1), exactly: interval_at() may round. */
static inline double interval_end(Interval range, int end)
{
    return end == 0 ? range.lo : range.hi;
}

static inline void cell_middle(const Cell *cell, double t[2])
{
    t[0] = interval_middle(cell->range[0]);
    t[1] = interval_middle(cell->range[1]);
}

/* Whether the objects touch here: the value is within the slack, and has no slope to speak of in
 * any direction that stays in the rectangle. Only there does the tolerance overrule the sign. A
 * value that is merely small keeps its sign, so that the curve does not depend on the cells. */
bool field_touches_zero(const Field *field, const double t[2], const FieldJet *jet, double value);

/* The field's own bounds, tightened by the mean value theorem. */
FieldBounds field_bounds(const Field *field, const Cell *cell);
/* From the function along each parameter, and along both at once, which gives the mixed derivative.
 */
FieldBounds field_bounds_of_paths(const JetBounds f[3]);
