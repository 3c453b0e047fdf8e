/* The zero lines of a function of two variables, from its values at the corners of a grid. A loop
 * that passes no corner is lost. */
#pragma once

#include "geometry/box.h"

/* The first member of a struct that holds the function. */
typedef struct Relief Relief;
struct Relief {
    double (*height)(const Relief *self, Vec2 at);
    Box2 box;
    guint cells; /* along each side */
};

/* Polylines (GArray of Vec2), straight within each cell. A closed one repeats its first point. */
GPtrArray *contour_lines(const Relief *relief);
