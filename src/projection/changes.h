/* The points at which a curve of intersection passes out of sight. */
#pragma once

#include "projection/view-line.h"

typedef struct {
    Vec3 point;
    guint objects[2]; /* the places in the scene of the two that meet */
} SightChange;

/* Appends to `changes` (SightChange) each point where a seen and a hidden run of one pair's curve
 * end. `runs` (ViewLine) must have all of both. */
void changes_find(const Part *part, const View *view, const GArray *runs, GArray *changes);
