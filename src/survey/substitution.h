/* Direct substitution: each parameter line of one surface, put into the other's implicit equation,
 * leaves one equation in one unknown. */
#pragma once

#include "geometry/chart.h"
#include "survey/ladder.h"

typedef struct {
    Ladder ladder; /* its rungs are the parameter lines */
    int side;      /* of the object whose lines they are */
    GArray *charts;
    GPtrArray *equations; /* Formula, of the other */
    double size;
} Substitution;

/* The object that gives the lines: the thinner, if both have equations. −1 if neither has. */
int substitution_side(const Object *const objects[2]);

Substitution substitution_new(const Object *const objects[2]);
void substitution_clear(Substitution *substitution);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Substitution, substitution_clear)

/* An equation along a line. */
Jet substitution_value(const Formula *equation, const PlaneCurve *line, double along);

void substitution_intersect(const Object *const *objects, const SolveOptions *options,
                            Graph *graph);
