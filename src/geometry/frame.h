/* Orthonormal coordinate systems, and lines. */
#pragma once

#include "geometry/tolerance.h"
#include "geometry/vector.h"

/* A system in the plane. It may be mirrored. */
typedef struct {
    Vec2 origin, x, y;
} Frame2;

/* A right-handed system in space. */
typedef struct {
    Vec3 origin, x, y, z;
} Frame3;

#define FRAME3_WORLD ((Frame3){{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}})

/* The direction is a unit vector. */
typedef struct {
    Vec3 origin, direction;
} Line;

static inline Vec2 frame2_vector(const Frame2 *frame, Vec2 local)
{
    return vec2_step(vec2_scale(frame->x, local.x), frame->y, local.y);
}

static inline Vec2 frame2_point(const Frame2 *frame, Vec2 local)
{
    return vec2_add(frame->origin, frame2_vector(frame, local));
}

static inline Vec2 frame2_local(const Frame2 *frame, Vec2 point)
{
    const Vec2 offset = vec2_sub(point, frame->origin);
    return (Vec2){vec2_dot(offset, frame->x), vec2_dot(offset, frame->y)};
}

static inline Vec3 frame3_vector(const Frame3 *frame, Vec3 local)
{
    return vec3_step(vec3_step(vec3_scale(frame->x, local.x), frame->y, local.y), frame->z,
                     local.z);
}

static inline Vec3 frame3_point(const Frame3 *frame, Vec3 local)
{
    return vec3_add(frame->origin, frame3_vector(frame, local));
}

static inline Vec3 frame3_local_vector(const Frame3 *frame, Vec3 vector)
{
    return (Vec3){vec3_dot(vector, frame->x), vec3_dot(vector, frame->y),
                  vec3_dot(vector, frame->z)};
}

static inline Vec3 frame3_local(const Frame3 *frame, Vec3 point)
{
    return frame3_local_vector(frame, vec3_sub(point, frame->origin));
}

/* The system whose z is the line and whose x leans toward `toward`, which must be across it. */
static inline Frame3 frame3_toward(Line line, Vec3 toward)
{
    const Vec3 y = vec3_unit(vec3_cross(line.direction, toward));
    return (Frame3){line.origin, vec3_cross(y, line.direction), y, line.direction};
}

/* The system whose z is the line and whose x is frontal: to the right of the line as the front
 * view shows it, or +x when the line points at the viewer. */
static inline Frame3 frame3_about(Line line)
{
    const Vec3 right = {line.direction.z, 0, -line.direction.x};
    return frame3_toward(line, vec3_length(right) > TOLERANCE_END_ON ? right : (Vec3){1, 0, 0});
}

static inline Vec3 line_at(Line line, double distance)
{
    return vec3_step(line.origin, line.direction, distance);
}

/* How far along the line the foot of the point lies. */
static inline double line_height(Line line, Vec3 point)
{
    return vec3_dot(vec3_sub(point, line.origin), line.direction);
}

/* From the line to the point, by the shortest way. */
static inline Vec3 line_offset(Line line, Vec3 point)
{
    return vec3_reject(vec3_sub(point, line.origin), line.direction);
}
