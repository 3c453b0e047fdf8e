/* Turning points and roots of a function of one variable, isolated by bounds so that none is
 * lost between samples. */
#pragma once

#include "formula/jet.h"

/* The first member of a struct that holds whatever the function depends on. */
typedef struct ScalarFunction ScalarFunction;
struct ScalarFunction {
    Jet (*at)(const ScalarFunction *self, double t);
    JetBounds (*over)(const ScalarFunction *self, Interval range);
};

typedef enum {
    ROOT_CROSSING, /* the sign changes */
    ROOT_TOUCHING, /* a turning point within the tolerance of zero */
    ROOT_AT_END,   /* an end of the range within the tolerance of zero */
} RootKind;

typedef struct {
    double t;
    RootKind kind;
} Root;

/* Appends to `turns` (double), ascending, the inner points where the function stops rising or
 * falling. Ripples no higher than `tolerance` do not count. */
void roots_find_turns(const ScalarFunction *function, Interval range, double tolerance,
                      GArray *turns);

/* The same for finding roots: far from zero, turning points are placed loosely or left out. */
void roots_find_turns_near_zero(const ScalarFunction *function, Interval range, double tolerance,
                                GArray *turns);

/* Appends to `roots` (Root), ascending. A function that is zero throughout gives its two ends. */
void roots_find(const ScalarFunction *function, Interval range, double tolerance, GArray *roots);

/* As roots_find(), for a function known to be monotone between `turns`. */
void roots_between_turns(const ScalarFunction *function, Interval range, const GArray *turns,
                         double tolerance, GArray *roots);

/* The root in a bracket across which the function changes sign, rising or not. */
double roots_refine(const ScalarFunction *function, Interval bracket, bool rising, double guess);

/* The same from the jets at the bracket's ends, for a function that bends gently. The root is good
 * to about 1e-12 of the bracket, and takes one or two evaluations. */
double roots_refine_smooth(const ScalarFunction *function, Interval bracket, const Jet ends[2]);

/* Moves `*t` from near a rising or falling root onto it, by the parabolas of the function's jets.
 * This needs no bracket and few steps. False if it finds no such root in `range`. */
bool roots_polish(const ScalarFunction *function, Interval range, bool rising, double *t);

/* As roots_refine(), for a root of the slope. */
double roots_refine_turn(const ScalarFunction *function, Interval bracket, bool is_minimum,
                         double guess);
