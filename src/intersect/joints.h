/* What a point of the curve is that lies on the parallel of a meridian's joint. */
#pragma once

#include "geometry/meridian.h"
#include "intersect/intersection.h"

static inline SpecialKinds kinds_at_joint(JointKind joint)
{
    if (joint == JOINT_RIM)
        return SPECIAL_RIM;
    return joint == JOINT_EDGE ? SPECIAL_EDGE : 0;
}
