/* One way of finding the curve on the drawing board. A new one is a file that fills this in. */
#pragma once

#include "lesson/builder.h"

struct Construction {
    const char *symbol; /* for the measure of an auxiliary */

    /* Sets the lesson's sweep, adds to `focus` what it will draw besides the curve, and returns
     * the normal of the plane in which it works. `objects` holds the whole scene. */
    Vec3 (*prepare)(Lesson *lesson, Ball objects, Extent *focus);
    void (*teach)(Builder *builder);

    /* The measure of the auxiliary that passes through a point of the curve. */
    double (*measure)(const Lesson *lesson, Vec3 point);
    /* Draws one auxiliary and how it gives its points, which it appends to `points` (Vec3). */
    void (*draw_auxiliary)(const Lesson *lesson, double measure, Sketch scaffold, Sketch trace,
                           GArray *points);
};

extern const Construction CONSTRUCTION_SPHERES;
/* Shows the objects and says why there is nothing to construct. */
extern const Construction CONSTRUCTION_NONE;
