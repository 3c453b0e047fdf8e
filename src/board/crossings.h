/* Where two figures of the board meet. */
#pragma once

#include "geometry/box.h"

typedef enum {
    RESULT_POINT,
    RESULT_LINE,
    RESULT_CIRCLE,
    RESULT_CURVE,
} ResultKind;

/* What a move puts on the paper. */
typedef struct {
    ResultKind kind;
    Vec2 at;        /* the point, a point of the line, or the centre */
    Vec2 direction; /* of a line; a unit vector */
    Interval span;  /* what is drawn: of a line, from `at`; of a circle, as angles */
    double radius;
    GArray *path; /* of a curve (Vec2) */
} Result;

typedef struct {
    bool exists;
    Vec2 at;
    double sine; /* of the angle between the two there */
} PaperCrossing;

/* The one nearest to `near`. Figures that pass within `exact` of each other touch. Those that
 * coincide have none. */
PaperCrossing results_cross(const Result *first, const Result *second, Vec2 near, double exact);

/* From the whole of a line or a circle, however little of it is drawn. */
double result_distance(const Result *result, Vec2 point);

/* The point of a curve that is nearest to `near`. */
Vec2 curve_foot(const GArray *path, Vec2 near);

/* How far along a line the foot of the point lies. */
static inline double result_along(const Result *line, Vec2 point)
{
    return vec2_dot(vec2_sub(point, line->at), line->direction);
}

static inline Vec2 result_point(const Result *line, double along)
{
    return vec2_step(line->at, line->direction, along);
}
