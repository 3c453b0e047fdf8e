/* A handle by which an object is dragged on the drawing. It has two coordinates of its own. */
#pragma once

#include "document/path.h"
#include "drawing/notation.h"
#include "geometry/frame.h"
#include "projection/view.h"

typedef enum {
    GRIP_POINT,  /* a position in space: its coordinates to the right and upward */
    GRIP_TIP,    /* of an axis, a line or a normal: its angle on the paper, in degrees */
    GRIP_FIELDS, /* r and h, which two fields give */
    GRIP_END,    /* r and h of one end of a piece */
    GRIP_BULGE,  /* r and h of the middle of an arc */
    GRIP_SLIDE,  /* two fields that move it along two `ways`, such as a corner's u and v */
    GRIP_SIDES,  /* the same for a rectangle: u and v of a corner, which the others mirror */
    GRIP_SPIN,   /* a field in degrees about the axis, from the first of the `ways` to the second */
    N_GRIP_KINDS,
} GripKind;

typedef struct {
    GripKind kind;
    Path path;
    guint object; /* its place in the scene */
    Vec3 point;
    Vec2 coordinates;
    View view;
    Line axis;
    Vec3 outward;          /* where r grows */
    Vec3 ways[2];          /* how far the point moves for one unit of each coordinate */
    const char *fields[2]; /* behind the coordinates; NULL for one that does not move */
    double r_offset;       /* what must be added to the first field to give r */
    int end;               /* of GRIP_END */
} Grip;

/* The coordinates that would put the grip at a spot on the paper. */
Vec2 grip_coordinates_at(const Grip *grip, Vec2 spot);
void grip_apply(const Grip *grip, Vec2 coordinates, Element *document);
/* The coordinates as the user reads them, such as “⌀40”. */
Phrase grip_describe(const Grip *grip, Vec2 coordinates, int decimals);

/* Whether its one coordinate is an angle. */
static inline bool grip_turns(const Grip *grip)
{
    return grip->kind == GRIP_TIP || grip->kind == GRIP_SPIN;
}
