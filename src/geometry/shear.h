/* The map that makes an oblique body of an upright one: each level slides within itself. */
#pragma once

#include "geometry/frame.h"

typedef struct {
    Line axis; /* the level through its origin stays where it is */
    Vec3 lean; /* how far a level slides for each unit of height; square to the axis */
} Shear;

static inline Shear shear_inverse(const Shear *shear)
{
    return (Shear){shear->axis, vec3_scale(shear->lean, -1)};
}

static inline Vec3 shear_point(const Shear *shear, Vec3 point)
{
    return vec3_step(point, shear->lean, line_height(shear->axis, point));
}

static inline Vec3 shear_vector(const Shear *shear, Vec3 vector)
{
    return vec3_step(vector, shear->lean, vec3_dot(shear->axis.direction, vector));
}

/* The unit normal of the image of a plane. */
static inline Vec3 shear_normal(const Shear *shear, Vec3 normal)
{
    return vec3_unit(vec3_step(normal, shear->axis.direction, -vec3_dot(shear->lean, normal)));
}

/* The image of a line, or of a plane that is given by its normal. */
static inline Line shear_line(const Shear *shear, Line line)
{
    return (Line){shear_point(shear, line.origin), vec3_unit(shear_vector(shear, line.direction))};
}

static inline Line shear_plane(const Shear *shear, Line plane)
{
    return (Line){shear_point(shear, plane.origin), shear_normal(shear, plane.direction)};
}
