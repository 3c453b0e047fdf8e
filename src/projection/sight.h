/* What a part hides. A point is hidden if the ray from it to the viewer passes through a face where
 * that exists. Rays are cast a hair beside the point, so none runs along a face or through an edge.
 */
#pragma once

#include "part/part.h"
#include "projection/view.h"

/* Whether a line is hidden on both its sides at a point. What a ray meets within `own` of its start
 * is the line's own surface. */
bool sight_hides_line(const Part *part, const View *view, Line at, double own);

/* The three principal views, as bits. */
typedef enum {
    SEEN_FRONT = 1 << 0,
    SEEN_TOP = 1 << 1,
    SEEN_LEFT = 1 << 2,
} SeenFrom;

/* For an exact point of an intersection. The part needs no edges. */
SeenFrom sight_of_point(const Part *part, Vec3 point);
