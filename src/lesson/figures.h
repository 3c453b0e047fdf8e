/* Draws whole objects and the finished curve into a view. */
#pragma once

#include "lesson/lesson.h"
#include "projection/lines.h"

/* The object's axis as a centre line, or as a cross where it is seen end on. */
void figure_axis(Sketch sketch, const Surface *surface);
void figure_axis_name(Sketch sketch, const Surface *surface, const char *name, Owner owner);

typedef enum {
    FIGURE_PAIR = 1 << 0,       /* the outlines of the pair that is taught */
    FIGURE_BACKGROUND = 1 << 1, /* those of the other objects */
    FIGURE_CURVE = 1 << 2,      /* the pair's curve */
    FIGURE_OTHER_CURVES = 1 << 3,
    FIGURE_HIDDEN = 1 << 4, /* the hidden parts of these too, dashed */
    FIGURE_ALL = (1 << 5) - 1,
} FigureParts;

/* Draws some of `lines` (ViewLine). */
void figure_lines(Sketch sketch, const Lesson *lesson, const GArray *lines, FigureParts parts);

/* Only the parallels among the outlines, all solid: what completes a pair of meridians. */
void figure_parallels(Sketch sketch, const Surface *surface, Owner owner);

/* The line between this view and the one that it was folded from. */
void figure_ground_line(Sketch sketch);
