/* Points and directions in the plane and in space. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
    double x, y;
} Vec2;

typedef struct {
    double x, y, z;
} Vec3;

/* In radians. */
#define DEGREE (G_PI / 180)

/* A direction, of about unit length, that no drawing favours. */
#define ODD_DIRECTION ((Vec3){0.5377, 0.6312, 0.5589})

static inline Vec2 vec2_add(Vec2 a, Vec2 b)
{
    return (Vec2){a.x + b.x, a.y + b.y};
}
static inline Vec2 vec2_sub(Vec2 a, Vec2 b)
{
    return (Vec2){a.x - b.x, a.y - b.y};
}
static inline Vec2 vec2_scale(Vec2 a, double k)
{
    return (Vec2){a.x * k, a.y * k};
}

/* from + k direction */
static inline Vec2 vec2_step(Vec2 from, Vec2 direction, double k)
{
    return (Vec2){from.x + k * direction.x, from.y + k * direction.y};
}

static inline Vec2 vec2_lerp(Vec2 a, Vec2 b, double k)
{
    return vec2_step(a, vec2_sub(b, a), k);
}
static inline double vec2_dot(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.y * b.y;
}
static inline double vec2_cross(Vec2 a, Vec2 b)
{
    return a.x * b.y - a.y * b.x;
}
static inline double vec2_length(Vec2 a)
{
    return sqrt(vec2_dot(a, a));
}
static inline double vec2_distance(Vec2 a, Vec2 b)
{
    return vec2_length(vec2_sub(a, b));
}

/* The zero vector stays zero. */
static inline Vec2 vec2_unit(Vec2 a)
{
    const double length = vec2_length(a);
    return length > 0 ? vec2_scale(a, 1 / length) : a;
}

/* Turned a quarter anticlockwise. */
static inline Vec2 vec2_perpendicular(Vec2 a)
{
    return (Vec2){-a.y, a.x};
}
static inline Vec2 vec2_polar(double angle)
{
    return (Vec2){cos(angle), sin(angle)};
}

static inline double vec2_distance_to_segment(Vec2 point, Vec2 from, Vec2 to)
{
    const Vec2 run = vec2_sub(to, from);
    const double square = vec2_dot(run, run);
    const double k = square > 0 ? vec2_dot(vec2_sub(point, from), run) / square : 0;
    return vec2_distance(point, vec2_step(from, run, CLAMP(k, 0, 1)));
}

/* x, y or z for 0, 1 or 2. */
static inline double vec3_part(Vec3 a, int axis)
{
    return axis == 0 ? a.x : axis == 1 ? a.y : a.z;
}

static inline Vec3 vec3_add(Vec3 a, Vec3 b)
{
    return (Vec3){a.x + b.x, a.y + b.y, a.z + b.z};
}
static inline Vec3 vec3_sub(Vec3 a, Vec3 b)
{
    return (Vec3){a.x - b.x, a.y - b.y, a.z - b.z};
}
static inline Vec3 vec3_scale(Vec3 a, double k)
{
    return (Vec3){a.x * k, a.y * k, a.z * k};
}

/* from + k direction */
static inline Vec3 vec3_step(Vec3 from, Vec3 direction, double k)
{
    return (Vec3){from.x + k * direction.x, from.y + k * direction.y, from.z + k * direction.z};
}

static inline Vec3 vec3_lerp(Vec3 a, Vec3 b, double k)
{
    return vec3_step(a, vec3_sub(b, a), k);
}
static inline double vec3_dot(Vec3 a, Vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vec3 vec3_cross(Vec3 a, Vec3 b)
{
    return (Vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double vec3_length(Vec3 a)
{
    return sqrt(vec3_dot(a, a));
}
static inline double vec3_distance(Vec3 a, Vec3 b)
{
    return vec3_length(vec3_sub(a, b));
}

/* The zero vector stays zero. */
static inline Vec3 vec3_unit(Vec3 a)
{
    const double length = vec3_length(a);
    return length > 0 ? (Vec3){a.x / length, a.y / length, a.z / length} : a;
}

/* The part of `a` across the unit vector `axis`. */
static inline Vec3 vec3_reject(Vec3 a, Vec3 axis)
{
    return vec3_step(a, axis, -vec3_dot(a, axis));
}

static inline double vec3_distance_to_segment(Vec3 point, Vec3 from, Vec3 to)
{
    const Vec3 run = vec3_sub(to, from);
    const double square = vec3_dot(run, run);
    const double k = square > 0 ? vec3_dot(vec3_sub(point, from), run) / square : 0;
    return vec3_distance(point, vec3_step(from, run, CLAMP(k, 0, 1)));
}
