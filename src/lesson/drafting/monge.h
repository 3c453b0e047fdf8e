/* Points, straight lines and circles of space, each known by its pictures on the board, and the
 * moves that take them from view to view. Each also has its true place, which serves only to choose
 * among moves and between two crossings. */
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

/* Through two spots; or through the first, parallel to a line whose pictures are `along`. */
typedef struct {
    Line line;
    Spot ends[2];
    bool is_parallel;
    MoveId along[MAX_VIEWS];
    MoveId in[MAX_VIEWS]; /* those of its pictures that are drawn already */
} Straight;

/* A circle. It has a picture where it is seen true or edge on. */
typedef struct {
    Circle circle;
    Spot centre;
    MoveId in[MAX_VIEWS];
} Ring;

/* A line of a surface, on which points of the curve are looked for. */
typedef struct {
    bool is_ring;
    Straight straight;
    Ring ring;
} Carrier;

static inline Vec2 monge_picture(const Monge *monge, int view, Vec3 point)
{
    return view_point(layout_view(monge->layout, view), point);
}

bool monge_looks_along(const Monge *monge, int view, Vec3 direction);
bool monge_looks_across(const Monge *monge, int view, Vec3 direction);
/* Whether the two views share a ground line. */
bool monge_adjoin(const Monge *monge, int first, int second);
/* An adjoining view, which shows edge on what this one shows true. */
int monge_edge_view(const Monge *monge, int true_view);

/* Through a picture, square or parallel to the ground line between two views. */
MoveId monge_projector(const Monge *monge, MoveId picture, int from, int to);
MoveId monge_level(const Monge *monge, MoveId picture, int from, int to);
/* Where two figures of a view cross, near the picture of a point. */
MoveId monge_cross(const Monge *monge, int view, MoveId first, MoveId second, Vec3 near);

/* A picture that it lacks is made from two that it has. */
MoveId spot_picture(const Monge *monge, const Spot *spot, int view);
Spot spot_between(const Monge *monge, const Spot *first, const Spot *second);

Straight straight_through(const Spot *from, const Spot *to);
Straight straight_parallel(const Monge *monge, const Straight *to, const Spot *through);
/* NO_MOVE where it is seen end on. */
MoveId straight_picture(const Monge *monge, const Straight *straight, int view);
/* The point of it that has this picture. */
Spot straight_spot(const Monge *monge, const Straight *straight, int view, MoveId picture);

/* The same; `near` says which, where the ring is seen edge on. */
Spot ring_spot(const Monge *monge, const Ring *ring, int view, MoveId picture, Vec3 near);

MoveId carrier_picture(const Monge *monge, const Carrier *carrier, int view);
Spot carrier_spot(const Monge *monge, const Carrier *carrier, int view, MoveId picture, Vec3 near);
/* From the whole line or circle. */
double carrier_distance(const Carrier *carrier, Vec3 point);
