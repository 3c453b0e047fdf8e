/* How far a set of objects reaches in any direction. */
#pragma once

#include "geometry/surface.h"
#include "projection/view.h"

/* The hull of some circles. */
typedef struct {
    GArray *circles; /* Circle */
    double margin;
} Extent;

Extent extent_new(void);
void extent_clear(Extent *extent);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Extent, extent_clear)

void extent_add_circle(Extent *extent, const Circle *circle);
void extent_add_point(Extent *extent, Vec3 point);
void extent_add_surface(Extent *extent, const Surface *surface);

void extent_widen(Extent *extent, double margin);

/* The heights that the objects take on a line. */
Interval extent_along(const Extent *extent, Line line);

/* The same along a unit direction on the paper, from the paper's origin. */
Interval extent_on_paper(const Extent *extent, const View *view, Vec2 direction);
Box2 extent_box(const Extent *extent, const View *view);

/* A ball around the box that holds the objects. */
Ball extent_ball(const Extent *extent);

/* How far from a point the objects go. */
double extent_reach(const Extent *extent, Vec3 from);
