/* Chooses the method for a pair of objects. The choice does not depend on their order. */
#pragma once

#include "geometry/scene.h"
#include "intersect/axes.h"
#include "intersect/intersection.h"

typedef struct {
    Method method;
    const Object *objects[2];
    int lead; /* which of the two is a patch, or else a body */

    /* Unless a line or a patch takes part; with an equation, only the first surface is set. A plane
     * stands here as a disc, and a sphere turns about whichever axis suits. */
    AxisPair axes;
    bool turns_sphere[2];
    bool is_apart; /* the two surfaces of `axes` clearly do not meet */
    Meridian *disc;
} Plan;

/* Whether Epure intersects these two kinds of object. */
bool plan_has_method(const Object *first, const Object *second);
int plan_lead(const Object *first, const Object *second);
Plan plan_for(const Object *first, const Object *second);
void plan_clear(Plan *plan);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plan, plan_clear)

/* Whether the object is a whole sphere, however it was given, and then which. */
bool object_is_sphere(const Object *object, Ball *sphere);

/* The same sphere about another axis through its centre. */
Surface sphere_turned(const Object *sphere, Vec3 direction);
