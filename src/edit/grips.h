/* The handles by which objects are dragged on the drawing. Each has two coordinates of its own. */
#pragma once

#include "document/path.h"
#include "lesson/lesson.h"

typedef enum {
    GRIP_POINT,  /* a position in space: its coordinates to the right and upward */
    GRIP_TIP,    /* of an axis, a line or a normal: its angle on the paper, in degrees */
    GRIP_FIELDS, /* r and h, which two fields give */
    GRIP_END,    /* r and h of one end of a piece */
    GRIP_BULGE,  /* r and h of the middle of an arc */
} GripKind;

typedef struct {
    GripKind kind;
    Path path;
    guint object; /* its place in the scene */
    Vec3 point;
    Vec2 coordinates;
    View view;
    Line axis;
    Vec3 outward;      /* where r grows */
    const char *r, *h; /* of GRIP_FIELDS; NULL for one that does not move */
    double r_offset;   /* what must be added to the field to give r */
    int end;           /* of GRIP_END */
} Grip;

/* Whether the view is the front view or the plan, which alone have grips. */
bool view_has_grips(const View *view);
bool step_has_grips(const Step *step);
/* Those in the views that the step shows (Grip). `document` is the lesson's. */
GArray *grips_of(const Lesson *lesson, const Element *document, const Step *step);
/* The nearest within `reach` of a spot on the paper, or NULL. Of two in one place, that of the
 * object at the `favoured` place in the document. */
const Grip *grips_find(const GArray *grips, Vec2 spot, double reach, guint favoured);
/* A grip for the next point of a meridian, in the view nearest to `spot`. */
bool grip_for_drawing(const Lesson *lesson, const Step *step, guint object, Vec2 spot, Grip *grip);

/* The coordinates that would put the grip at a spot on the paper. */
Vec2 grip_coordinates_at(const Grip *grip, Vec2 spot);
void grip_apply(const Grip *grip, Vec2 coordinates, Element *document);
/* The coordinates as the user reads them, such as “⌀40”. */
Phrase grip_describe(const Grip *grip, Vec2 coordinates, int decimals);

/* Adds the grips of one object, and its meridian with its reflection. */
void grips_draw(const GArray *grips, const Lesson *lesson, guint object, Drawing *drawing);
