/* A line of a part as one view shows it. */
#pragma once

#include "part/part.h"
#include "projection/view.h"

/* Where lines coincide, the earlier kind is the one drawn. */
typedef enum {
    LINE_OUTLINE, /* and any edge of one object */
    LINE_CURVE,   /* of intersection */
    LINE_SHADE,
    LINE_NET, /* a parallel or a meridian that only shows the shape */
    N_LINE_KINDS,
} LineKind;

typedef struct {
    Curve curve;
    LineKind kind;
    const PartFace *faces[2]; /* on which it lies; the second may be NULL */
    bool is_hidden;
} ViewLine;

typedef enum {
    WITH_OUTLINES = 1 << 0,
    WITH_CURVES = 1 << 1, /* and the shade lines, if there is a light */
    WITH_NET = 1 << 2,
    WITH_HATCHING = 1 << 3, /* of the unlit sides */
    WITH_CONTACTS = 1 << 4, /* curves along which two bodies touch */
} LineChoice;

/* An array of ViewLine that frees their curves. */
GArray *view_lines_new(void);

static inline const ViewLine *view_line(const GArray *lines, guint index)
{
    return &g_array_index(lines, ViewLine, index);
}

/* The place in the scene of the first (0) or the last (1) object on which the line lies. */
static inline guint view_line_object(const ViewLine *line, int side)
{
    return line->faces[side == 1 && line->faces[1] != NULL]->shell->object;
}

/* A polyline's points in METRIC_PICTURE, in the scene's unit. */
GArray *view_picture_of(const View *view, const GArray *points);

/* The same for each of `lines` (ViewLine). */
GPtrArray *view_pictures_of(const View *view, const GArray *lines);
