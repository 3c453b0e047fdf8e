/* All the lines that a view shows of the bodies, cut where they pass out of sight or into another
 * body, and with none drawn twice. */
#pragma once

#include "projection/bodies.h"

/* Where lines coincide, the earlier kind is the one drawn. */
typedef enum {
    LINE_OUTLINE,
    LINE_CURVE,
    LINE_SHADE,
    LINE_NET, /* a parallel or a meridian that only shows the shape */
} LineKind;

typedef struct {
    GArray *points; /* Vec3 */
    LineKind kind;
    Carriers carriers;
    bool is_hidden;
    bool is_parallel; /* it is part of `parallel` */
    Circle parallel;
} ViewLine;

typedef enum {
    WITH_OUTLINES = 1 << 0,
    WITH_CURVES = 1 << 1, /* and the shade lines, if there is a light */
    WITH_NET = 1 << 2,
    WITH_HATCHING = 1 << 3, /* of the unlit sides */
} LineChoice;

/* An array of ViewLine that frees their points. */
GArray *view_lines_new(void);

/* `changes`, unless NULL, gets each point (ViewLine of one point) at which a curve of intersection
 * passes out of sight. */
GArray *view_lines_of(const Bodies *bodies, const View *view, LineChoice choice, GArray *changes);

/* The arguments of view_lines_of(), and its answer. */
typedef struct {
    const Bodies *bodies;
    const View *view;
    LineChoice choice;
    GArray *changes;
    GArray *lines;
} LinesWanted;

/* Works out several views at once, a thread each. */
void view_lines_fill(LinesWanted *wanted, guint count);
