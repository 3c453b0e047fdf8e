/* Draws a part's lines, axes and ground lines into a view. */
#pragma once

#include "drawing/sketch.h"
#include "projection/view-line.h"

/* The object's axis as a centre line, or as a cross where it is seen end on. */
void figure_axis(Sketch sketch, const Surface *surface);
void figure_axis_name(Sketch sketch, const Surface *surface, const char *name, Owner owner);

/* The same for any object; nothing if it has no axis. The line reaches as far as `remains`, or as
 * the whole object if that is NULL. */
void figure_object_axis(Sketch sketch, const Object *object, const Extent *remains);

/* The circle that runs through the tube of a torus, where that is seen true; else nothing. */
void figure_centre_circle(Sketch sketch, const Object *torus);

/* The pair of objects that have colours of their own. Without one, all have the first colour. */
typedef struct {
    bool has_pair;
    guint objects[2]; /* places in the scene */
} Foreground;

Owner foreground_owner_of(Foreground foreground, guint object);

typedef enum {
    FIGURE_PAIR = 1 << 0,       /* the outlines of the pair in the foreground */
    FIGURE_BACKGROUND = 1 << 1, /* those of the other objects */
    FIGURE_CURVE = 1 << 2,      /* the pair's curve */
    FIGURE_OTHER_CURVES = 1 << 3,
    FIGURE_HIDDEN = 1 << 4, /* the hidden parts of these too, dashed */
    FIGURE_ALL = (1 << 5) - 1,
    FIGURE_WITHOUT_FRAME = 1 << 5, /* but not the rectangle that stands for a plane of the pair */
} FigureParts;

/* Draws some of `lines` (ViewLine). */
void figure_lines(Sketch sketch, Foreground foreground, const GArray *lines, FigureParts parts);

/* The line between this view and the one that it was folded from. */
void figure_ground_line(Sketch sketch);
