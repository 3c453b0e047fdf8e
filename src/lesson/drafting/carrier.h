/* The lines of space on which points are looked for, each known by its pictures on the board. */
#pragma once

#include "lesson/drafting/monge.h"

/* Through two spots; or through the first, parallel to a line whose pictures are `along`. */
typedef struct {
    Line line;
    Spot ends[2];
    bool is_parallel;
    MoveId along[MAX_VIEWS];
    MoveId in[MAX_VIEWS]; /* those of its pictures that are drawn already */
} Straight;

/* A circle, or another plane curve. It has a picture where it is seen true or edge on. */
typedef struct {
    Circle circle; /* of another curve, only its plane */
    Spot centre;
    MoveId in[MAX_VIEWS];
    MoveId folds[MAX_VIEWS]; /* where it is edge on: half of it, turned into the paper */
    Spot pivot;              /* a point of its axis that every view has */
} Ring;

typedef enum {
    CARRIER_NONE,
    CARRIER_STRAIGHT,
    CARRIER_RING,
    CARRIER_CURVE, /* it is kept in `ring` */
} CarrierKind;

/* How the further pictures of an outline are found. Two ways take an inscribed sphere. */
typedef enum {
    DERIVED_PLAINLY,
    DERIVED_BY_PARALLEL, /* along which that touches the cone */
    DERIVED_BY_CONTACT,  /* the point at which it touches the outline */
} Derivation;

typedef struct {
    CarrierKind kind;
    Derivation derivation;
    Straight straight;
    Ring ring;
} Carrier;

#define NO_CARRIER ((Carrier){.kind = CARRIER_NONE})

static inline Carrier carrier_of_straight(Straight straight)
{
    return (Carrier){CARRIER_STRAIGHT, .straight = straight};
}

static inline bool carrier_is_straight(const Carrier *carrier)
{
    return carrier->kind == CARRIER_STRAIGHT;
}

Straight straight_through(const Spot *from, const Spot *to);
Straight straight_parallel(const Monge *monge, const Straight *to, const Spot *through);
/* NO_MOVE where it is seen end on. */
MoveId straight_picture(const Monge *monge, const Straight *straight, int view);
/* The point of it that has this picture. */
Spot straight_spot(const Monge *monge, const Straight *straight, int view, MoveId picture);

/* Gives it its picture in every view that shows it edge on, from the one that it has in `view`. */
void ring_add_edge_pictures(const Monge *monge, Ring *ring, int view);
/* Lets it be folded in a view that shows it edge on, out to `end`. */
void ring_add_fold(const Monge *monge, Ring *ring, int view, MoveId end);
/* The point of it that has this picture; `near` says which, where it is seen edge on. */
Spot ring_spot(const Monge *monge, const Ring *ring, int view, MoveId picture, Vec3 near);

MoveId carrier_picture(const Monge *monge, const Carrier *carrier, int view);
Spot carrier_spot(const Monge *monge, const Carrier *carrier, int view, MoveId picture, Vec3 near);
bool carrier_is_end_on(const Monge *monge, const Carrier *carrier, int view);
/* From the whole line or circle; of another curve, from its plane and its pictures. */
double carrier_distance(const Monge *monge, const Carrier *carrier, Vec3 point);
