/* The display list, in paper millimetres with y upward. Items say what they are, never how they
 * look: a style sheet gives each role its pen. */
#pragma once

#include "geometry/box.h"

/* In the order in which they are painted. */
typedef enum {
    ROLE_PROJECTOR,
    ROLE_CONSTRUCTION,
    ROLE_FOLDED, /* a line turned into the picture plane, or produced past its end */
    ROLE_CENTRE,
    ROLE_GROUND,
    ROLE_DIMENSION,
    ROLE_HIDDEN,
    ROLE_OUTLINE,
    ROLE_AUXILIARY,
    ROLE_HIDDEN_CURVE,
    ROLE_CURVE,
    ROLE_RULE, /* a thin line of the frame or of a table */
    ROLE_FRAME,
    ROLE_TEXT,
    N_ROLES,
} Role;

/* Whose line it is. */
typedef enum {
    OWNER_NONE,
    OWNER_FIRST,
    OWNER_SECOND,
    OWNER_AUXILIARY,
    OWNER_BACKGROUND, /* reference lines, and objects outside the pair that is taught */
    N_OWNERS,
} Owner;

typedef struct {
    Role role;
    Owner owner;
} Ink;

typedef enum {
    MARK_POINT,    /* a point of the answer */
    MARK_DOT,      /* a helper point */
    MARK_SPECK,    /* one of a dense cloud */
    MARK_REJECTED, /* a crossing that is no point of the answer */
    MARK_SELECTED,
    MARK_GRIP, /* something to drag */
    MARK_TURNING_GRIP,
} MarkShape;

typedef enum {
    ITEM_PATH,
    ITEM_ARROW, /* a path with a head at its end */
    ITEM_ARC,
    ITEM_MARK,  /* one at each of its points */
    ITEM_LABEL, /* set beside whichever of its points has most room */
    ITEM_TEXT,  /* one line of plain text, its baseline through its point */
} ItemKind;

typedef struct {
    double height; /* of the capitals */
    double anchor; /* 0 for the start of the text, 0.5 for its middle, 1 for its end */
    double angle;
    double room; /* the text shrinks to this width; 0 for any */
} Lettering;

typedef struct {
    ItemKind kind;
    Ink ink;
    bool is_faded;
    bool is_carried;    /* a distance that the compass brings from the item before it */
    bool is_passing;    /* only the step that draws it shows it */
    int view;           /* which view it belongs to */
    guint tag;          /* what it stands for, in its maker's numbering; 0 for nothing */
    guint first, count; /* its points; of an arc, the centre */
    double radius;
    Interval angles;
    MarkShape shape;
    Lettering lettering;
    const char *markup; /* Pango markup for a label, and plain for a text */
} Item;

typedef struct {
    GArray *items;  /* Item */
    GArray *points; /* Vec2 */
    GStringChunk *strings;
    int view; /* given to the items added next, like the tag unless they have one */
    guint tag;
} Drawing;

Drawing *drawing_new(void);
void drawing_free(Drawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Drawing, drawing_free)

/* Copies the item, its `count` points and its markup. */
void drawing_add(Drawing *drawing, const Item *item, const Vec2 *points);

void drawing_add_path(Drawing *drawing, Ink ink, const Vec2 *points, guint count);
void drawing_add_line(Drawing *drawing, Ink ink, Vec2 from, Vec2 to);
void drawing_add_arrow(Drawing *drawing, Ink ink, Vec2 from, Vec2 to);
void drawing_add_arc(Drawing *drawing, Ink ink, Vec2 centre, double radius, Interval angles);
void drawing_add_mark(Drawing *drawing, Owner owner, MarkShape shape, Vec2 point);
void drawing_add_label(Drawing *drawing, Owner owner, const char *markup, const Vec2 *anchors,
                       guint count);

void drawing_add_box(Drawing *drawing, Ink ink, Box2 box);
/* Each line of the text goes below the one before. */
void drawing_add_text(Drawing *drawing, Role role, const char *text, Vec2 at, Lettering lettering);

/* About how wide a line of text is. */
double lettering_width(const char *text, double height);
/* The corners of that estimate for a text, anticlockwise from 0 to 3. */
Vec2 drawing_text_corner(const Drawing *drawing, const Item *item, int corner);
/* About what an item covers. Of a label, only its points. */
Box2 drawing_item_box(const Drawing *drawing, const Item *item);
Box2 drawing_box(const Drawing *drawing);

void drawing_append(Drawing *drawing, const Drawing *other, Vec2 shift);

/* Straight centre lines that overlap become one, so that their dashes stay open. */
void drawing_merge_centre_lines(Drawing *drawing, double nearness);

/* Labels of points that coincide in a view become one, as in 3″≡4″. */
void drawing_merge_labels(Drawing *drawing, double nearness);

static inline const Item *drawing_item(const Drawing *drawing, guint index)
{
    return &g_array_index(drawing->items, Item, index);
}
static inline Vec2 *drawing_points(const Drawing *drawing, const Item *item)
{
    return &g_array_index(drawing->points, Vec2, item->first);
}
