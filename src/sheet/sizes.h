/* The given sizes of a scene, as things in space that a view can dimension. */
#pragma once

#include "drawing/notation.h"
#include "part/part.h"

typedef enum {
    SIZE_LENGTH,   /* between two points */
    SIZE_DIAMETER, /* of the circle about `points[0]` whose axis is `directions[0]` */
    SIZE_RADIAL,   /* a leader to that circle, or to a sphere, where `directions[1]` points */
    SIZE_ANGLE,    /* between two directions from `points[0]` */
} SizeKind;

typedef struct {
    Phrase id; /* stays the same while the objects keep their ids */
    Phrase text;
    Phrase meaning; /* in words, for when no view shows it truly */
    SizeKind kind;
    Vec3 points[2], directions[2];
    double radius; /* of a circle */
    double value;
    bool draws_circle; /* it is no line of the part, so the dimension brings it along */
} Size;

/* An array of Size, the smallest first, so that they nest. */
GArray *sizes_of(const Part *part);
