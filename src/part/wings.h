/* The one rule for edges. A wing is a piece of face that exists on one side of a line; the wings
 * round a line say whether the material makes an edge there, and of what kind. */
#pragma once

#include "part/part.h"

typedef struct {
    bool exists;
    EdgeKind kind;
    bool bounds[2]; /* as in an Edge */
} EdgeVerdict;

/* `at` is a point of the candidate's true line, and its direction; `step` is how far from it the
 * wings are tried. */
EdgeVerdict wings_judge(const Part *part, const Edge *candidate, Line at, double step);

/* The point, with the normal of a surface that exists beside it. */
SurfaceFoot wings_sample(const Part *part, Line at, double step);
