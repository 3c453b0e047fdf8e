/* A view, placed on the paper. */
#pragma once

#include "geometry/extent.h"
#include "geometry/eye.h"

typedef struct {
    Vec3 origin;            /* drawn at `offset` */
    Vec3 right, up, toward; /* unit vectors; `toward` points at the viewer */
    Vec2 offset;
    double scale; /* paper millimetres for each unit of the scene */
    double eye;   /* how far from the origin a perspective is seen; 0 for parallel projection */
} View;

static inline Vec2 view_vector(const View *view, Vec3 vector)
{
    return (Vec2){view->scale * vec3_dot(vector, view->right),
                  view->scale * vec3_dot(vector, view->up)};
}

static inline Vec2 view_point(const View *view, Vec3 point)
{
    const Vec3 offset = vec3_sub(point, view->origin);
    return vec2_step(view->offset, view_vector(view, offset),
                     view->eye > 0 ? view->eye / (view->eye - vec3_dot(offset, view->toward)) : 1);
}

static inline Eye view_eye(const View *view)
{
    return (Eye){view->toward, view->eye > 0, vec3_step(view->origin, view->toward, view->eye)};
}

/* The unit vector from a point to the viewer. */
static inline Vec3 view_toward(const View *view, Vec3 point)
{
    const Eye eye = view_eye(view);
    return eye_toward(&eye, point);
}

/* The direction in space that is drawn as `on_paper`. */
static inline Vec3 view_direction(const View *view, Vec2 on_paper)
{
    return vec3_step(vec3_scale(view->right, on_paper.x), view->up, on_paper.y);
}

static inline View view_front(Vec3 origin, double scale)
{
    return (View){origin, {1, 0, 0}, {0, 0, 1}, {0, -1, 0}, {0, 0}, scale, 0};
}

static inline bool view_is_from_side(const View *view)
{
    return fabs(view->toward.x) == 1;
}

/* The view of a ball from a direction that is turned about z from the front view's, and tilted up
 * from the horizon. The angles are in radians. */
View view_of_ball(Ball ball, double turn, double tilt, bool is_perspective);

/* How far an extent reaches along a unit direction on the paper, from the paper's origin. */
Interval extent_on_paper(const Extent *extent, const View *view, Vec2 direction);
Box2 extent_box(const Extent *extent, const View *view);

/* The view from `toward`, which must be square to the parent's, with its picture plane folded
 * into the parent's about the line where they meet. The two then share their projectors. */
static inline View view_adjoining(const View *parent, Vec3 toward)
{
    const Vec2 away = vec2_unit(view_vector(parent, vec3_scale(toward, -1)));
    const Vec2 hinge = vec2_perpendicular(away);
    const Vec3 along = view_direction(parent, hinge);
    return (View){parent->origin,
                  vec3_step(vec3_scale(along, hinge.x), parent->toward, away.x),
                  vec3_step(vec3_scale(along, hinge.y), parent->toward, away.y),
                  toward,
                  parent->offset,
                  parent->scale,
                  0};
}
