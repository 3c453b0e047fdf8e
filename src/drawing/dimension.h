/* Dimensions, following ISO 129. Each is laid outside all that is already drawn in its way, so
 * none collides with the outlines or with an earlier one. */
#pragma once

#include "drawing/obstacles.h"

/* Adds dimensions to one drawing, which it does not own. */
typedef struct {
    Drawing *drawing;
    Obstacles *obstacles;
} Dimensioner;

Dimensioner dimensioner_new(Drawing *drawing);
void dimensioner_clear(Dimensioner *dimensioner);

/* Where a dimension came to lie, and the direction in which the user may move it. */
typedef struct {
    Box2 text;
    Vec2 outward;
} Placed;

/* `shift` moves it farther out. `prefer` favours a side by its length in millimetres. */
Placed dimension_linear(const Dimensioner *dimensioner, const Vec2 ends[2], const char *text,
                        Vec2 prefer, double shift);

/* Between two rays from `corner`, along unit directions. */
Placed dimension_angular(const Dimensioner *dimensioner, Vec2 corner, const Vec2 rays[2],
                         const char *text, double shift);

/* A text on a leader that points at `tip` from the unit direction `outward`. */
Placed dimension_leader(const Dimensioner *dimensioner, Vec2 tip, Vec2 outward, const char *text,
                        double shift);
