/* Points of space, each known by its pictures on the board, and the moves that take them from view
 * to view. Each also has its true place, which serves only to choose among moves and between two
 * crossings. */
#pragma once

#include "board/board.h"
#include "drawing/layout.h"

typedef struct {
    Board *board;
    const Layout *layout;
    MoveId ground[MAX_VIEWS]; /* between each view and the one that it was folded from */
} Monge;

/* It is known once it has pictures in two views. */
typedef struct {
    Vec3 at;
    MoveId in[MAX_VIEWS];
} Spot;

static inline Vec2 monge_picture(const Monge *monge, int view, Vec3 point)
{
    return view_point(layout_view(monge->layout, view), point);
}

static inline Vec3 monge_toward(const Monge *monge, int view)
{
    return layout_view(monge->layout, view)->toward;
}

/* Paper millimetres for each unit of the scene. */
static inline double monge_scale(const Monge *monge)
{
    return layout_view(monge->layout, VIEW_FRONT)->scale;
}

bool directions_are_parallel(Vec3 first, Vec3 second);
bool directions_are_square(Vec3 first, Vec3 second);
bool circles_share_plane(const Circle *first, const Circle *second, double margin);

bool monge_looks_along(const Monge *monge, int view, Vec3 direction);
bool monge_looks_across(const Monge *monge, int view, Vec3 direction);
/* The first view that does; NO_VIEW if there is none. */
int monge_view_along(const Monge *monge, Vec3 direction);
int monge_view_across(const Monge *monge, Vec3 direction);
/* Whether the two views share a ground line. */
bool monge_adjoin(const Monge *monge, int first, int second);
/* An adjoining view, which shows edge on what this one shows true. */
int monge_edge_view(const Monge *monge, int true_view);

/* The roundest number within `leeway` of a value. It is no finer than a ruler can set. */
double monge_round(const Monge *monge, double value, double leeway);

/* Through a picture, square or parallel to the ground line between two views. */
MoveId monge_projector(const Monge *monge, MoveId picture, int from, int to);
MoveId monge_level(const Monge *monge, MoveId picture, int from, int to);
/* Whichever of those runs along the picture of a direction; NO_MOVE if none does. */
MoveId monge_line_along(const Monge *monge, int view, MoveId picture, Vec3 direction);
/* Where two figures of a view cross, near the picture of a point. */
MoveId monge_cross(const Monge *monge, int view, MoveId first, MoveId second, Vec3 near);

/* The point that has this picture, and is as far from the viewer as `near`. */
Vec3 monge_place(const Monge *monge, int view, MoveId picture, Vec3 near);
/* The plane that a line shows edge on, by its normal. */
Line monge_plane(const Monge *monge, int view, MoveId trace, Vec3 near);

/* A picture that it lacks is made from two that it has. */
MoveId spot_picture(const Monge *monge, const Spot *spot, int view);
int spot_count_pictures(const Spot *spot);
Spot spot_between(const Monge *monge, const Spot *first, const Spot *second);

/* The line of the view `to` on which a point lies, of which only the picture in `from` is known.
 * If the views do not adjoin, the distance is laid off on the projector of `anchor`. */
MoveId spot_locus(const Monge *monge, const Spot *spot, int from, int to, const Spot *anchor);
