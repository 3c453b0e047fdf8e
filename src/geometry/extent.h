/* How far a set of objects reaches in any direction. */
#pragma once

#include "geometry/box3.h"
#include "geometry/surface.h"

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

Box3 extent_bounds(const Extent *extent);

/* A ball around the box that holds the objects. */
Ball extent_ball(const Extent *extent);

/* How far from a point the objects go. */
double extent_reach(const Extent *extent, Vec3 from);
