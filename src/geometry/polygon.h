/* Polygons (GArray of Vec2). Side i runs from corner i to the next, and the last back to corner 0.
 */
#pragma once

#include "geometry/vector.h"

#include <stdbool.h>

static inline Vec2 polygon_corner(const GArray *polygon, guint index)
{
    return g_array_index(polygon, Vec2, index % polygon->len);
}

/* Positive if the corners run anticlockwise. */
double polygon_area(const GArray *polygon);
/* The unit normal of a side, toward the inside. */
Vec2 polygon_inward_normal(const GArray *polygon, guint side);
/* The diagonal of the box round it. */
double polygon_size(const GArray *polygon);
bool polygon_holds(const GArray *polygon, Vec2 point);
/* Whether two sides have more in common than the corner between them, and then which two. */
bool polygon_find_crossing(const GArray *polygon, guint sides[2]);
/* The polygon whose sides lie `depth` inside these. NULL unless it is one simple polygon. */
GArray *polygon_inset(const GArray *polygon, double depth);
