/* Where a viewer, or a light, stands. */
#pragma once

#include "geometry/vector.h"

#include <stdbool.h>

typedef struct {
    Vec3 toward; /* the unit vector to an eye that is infinitely far, or along the axis of sight */
    bool is_near;
    Vec3 point; /* of an eye that is near */
} Eye;

/* The unit vector from a point to the eye. */
static inline Vec3 eye_toward(const Eye *eye, Vec3 from)
{
    return eye->is_near ? vec3_unit(vec3_sub(eye->point, from)) : eye->toward;
}
