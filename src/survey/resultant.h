/* Elimination: the resultant of two quadrics is a curve that holds their intersection's front view.
 */
#pragma once

#include "geometry/scene.h"

enum {
    MAX_DEGREE = 4
};

/* `of[i][j][k]` multiplies xⁱ yʲ zᵏ. */
typedef struct {
    double of[MAX_DEGREE + 1][MAX_DEGREE + 1][MAX_DEGREE + 1];
} Polynomial;

/* False unless the object, caps aside, has one equation of the second degree. */
bool quadric_of_object(const Object *object, Ball near, Polynomial *quadric);

/* Eliminates y. A repeated factor, which a common plane of symmetry gives, is taken once. False
 * if nothing is left. */
bool resultant_of(const Polynomial quadrics[2], double size, Polynomial *resultant);

/* Drops the terms that are rounding error within `size` of the origin, and makes the first 1. */
bool polynomial_tidy(Polynomial *polynomial, double size);
double polynomial_at(const Polynomial *polynomial, Vec3 point);

typedef struct {
    double factor;
    int powers[3];
} Term;

/* The terms that are not zero (Term), the highest first. */
GArray *polynomial_terms(const Polynomial *polynomial);
