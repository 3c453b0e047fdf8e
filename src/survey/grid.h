/* The grid method: each surface's level line is drawn through the cells of its grid, and level
 * lines at one height cross in points of the curve. A level branch is missed. */
#pragma once

#include "intersect/tiling.h"
#include "survey/ladder.h"

typedef struct {
    Ladder ladder; /* its rungs are heights */
    const SolveOptions *options;
} Levels;

Levels levels_new(const Object *const objects[2], const SolveOptions *options);

/* The level line in one cell: `ends` gets the two ends of each straight part. Returns how many
 * ends there are. With four, each part cuts off a corner that is higher. */
int grid_level_in_cell(const Vec3 corners[4], double height, Vec3 ends[4]);

void grid_intersect(const Object *const *objects, const SolveOptions *options, Graph *graph);
