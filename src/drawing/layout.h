/* The views of a Monge drawing and where they lie on the paper. */
#pragma once

#include "drawing/drawing.h"
#include "drawing/notation.h"
#include "projection/view.h"

enum {
    VIEW_FRONT,
    VIEW_PLAN,
    MAX_VIEWS = 6, /* each of two objects may need two new ones */
    NO_VIEW = -1,
};

/* One bit for each view. */
typedef guint ViewSet;

#define VIEW_BIT(view) (1U << (view))
#define PRINCIPAL_VIEWS (VIEW_BIT(VIEW_FRONT) | VIEW_BIT(VIEW_PLAN))

typedef struct {
    View view;
    Box2 box;
    int parent;     /* the view that it was folded from */
    Vec2 ground[2]; /* the ends of the line between the two */
    Vec3 on_plane;  /* a point of its picture plane, if the ground lines are true */
} Panel;

typedef struct {
    Panel panels[MAX_VIEWS];
    int count;
    int true_view; /* shows the working plane in true shape */
    int edge_view; /* shows it edge on, and so gives depths */
    double size;   /* of the objects, in the scene's unit */
    double chord_tolerance;
    Notation notation;
    bool is_partial;   /* objects are broken off where they would run into the other view */
    bool is_on_ground; /* the ground line is true, and stands for `datum` */
    Vec3 datum;        /* a point of the picture planes of the front view and the plan */
} Layout;

/* The front view and the plan, and as many more as it takes to see a plane with the given normal
 * in true shape. */
Layout layout_new(const Extent *extent, double millimetres_per_unit, Vec3 normal);

/* The front view and the plan on a true ground line. That is z = 0 if `standing` reaches down to
 * about there and no lower, and else a round height below it; in the plan it is a round y. */
Layout layout_on_ground(const Extent *extent, const Extent *standing, double millimetres_per_unit);

/* Adds to such a layout the view along `direction`, which the parent must show in true length. Its
 * ground line is a round distance from the picture of `anchor`. */
void layout_fold_out(Layout *layout, const Extent *extent, int parent, Vec3 direction, Vec3 anchor);

/* The working views of `whole` alone, upright, one above the other, and just far enough apart
 * for `focus`. */
Layout layout_close_up(const Layout *whole, const Extent *focus);

/* The heights on the paper to which a view's objects are drawn. */
Interval layout_room(const Layout *layout, int view);

/* The markup of a name in a view. */
Phrase layout_name(const Layout *layout, int view, const char *name);

Box2 layout_box(const Layout *layout, ViewSet views);

static inline const View *layout_view(const Layout *layout, int view)
{
    return &layout->panels[view].view;
}
static inline ViewSet layout_all_views(const Layout *layout)
{
    return VIEW_BIT(layout->count) - 1;
}
static inline ViewSet layout_working_views(const Layout *layout)
{
    return VIEW_BIT(layout->true_view) | VIEW_BIT(layout->edge_view);
}
