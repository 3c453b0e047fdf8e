/* What is to be solved on the board, and by which method. */
#pragma once

#include "intersect/axes.h"
#include "lesson/drafting/curve.h"

typedef struct Family Family;
typedef struct Solution Solution;

/* The views that a method needs besides the front view and the plan. */
typedef enum {
    NEED_END_OF_FIRST = 1 << 0, /* shows the circles of the first object true */
    NEED_END_OF_SECOND = 1 << 1,
    NEED_SIDE = 1 << 2,
    NEED_AXES = 1 << 3,  /* shows the plane of both axes true, or a cutting plane edge on */
    NEED_PLANE = 1 << 4, /* shows a cutting plane edge on, for a body that has no axis to go by */
} ViewNeeds;

static inline ViewNeeds need_end_of(int side)
{
    return side == 0 ? NEED_END_OF_FIRST : NEED_END_OF_SECOND;
}

typedef struct {
    SolvedPair pair;
    guint indices[2];     /* of the objects in the scene */
    const AxisPair *axes; /* if both objects have one, or the second is a plane */

    const Family *family; /* of the auxiliaries; NULL to take rulings and parallels as they serve */
    Vec3 normal;          /* of auxiliary planes */
    double zero;          /* the height along it from which they are measured */
    int lead;             /* the object from which the auxiliaries are measured */
    void (*find_limits)(Solution *solution); /* the points of the limiting auxiliaries; or NULL */
    ViewNeeds needs;
    ViewNeeds may_need; /* these are added if a key point cannot be constructed without them */
    Circle room;        /* the views leave room for this too, if it has a radius */

    bool finds_contour; /* the outlines in the plane of symmetry are crossed first */
    bool limits_first;  /* their points are found before those on edges and outlines */
    bool divides_base;  /* a cylinder gives its ordinary points on twelve rulings */
    bool plots; /* its auxiliaries cut one object in curves, so key points are worth plotting too */
    bool reflects;         /* one meridian is given, and the other is its mirror image */
    bool falls_apart;      /* the curve is known to be conics or straight lines */
    bool wants_true_shape; /* so even an arc that no view shows as a curve needs points */

    guint count;          /* of the ordinary auxiliaries after the first */
    bool needs_count;     /* so many, even if they crowd */
    bool may_take_more;   /* if the curve could not yet be drawn by hand */
    const GArray *chosen; /* double: the user's own measures instead, unless it is empty */
} Task;
