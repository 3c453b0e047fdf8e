/* Draws a dragged grip to round numbers, and to the positions that matter in the subject. */
#pragma once

#include "edit/grip.h"

typedef enum {
    SNAP_NONE,
    SNAP_GRID,
    SNAP_ANGLE,
    SNAP_IN_LINE,
    SNAP_PARALLEL,
    SNAP_SQUARE,
    SNAP_ON_AXIS,
    SNAP_AXES_MEET,
    SNAP_EQUAL_RADII,
    SNAP_TANGENT_SPHERE,
} SnapKind;

typedef struct {
    SnapKind kind;
    Vec2 coordinates;
} Snap;

/* `document` is the one that the grip was found in, and `reach` how far it may be drawn, in the
 * document's unit. */
Snap snap_grip(const Grip *grip, const Element *document, Vec2 coordinates, double reach);
Snap snap_to_grid(const Grip *grip, Vec2 coordinates, double reach);
const char *snap_title(SnapKind kind);
