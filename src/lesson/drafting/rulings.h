/* The straight lines of a cylinder or a cone, which start on its base. */
#pragma once

#include "lesson/drafting/model.h"

/* The point of the base from which the ruling through a point of the face starts. */
Vec3 ruling_foot(const Facet *facet, Vec3 point);
/* Where a line meets the plane of the base. */
Vec3 base_pierced_by(const Facet *facet, Line line);

/* The line from a spot to the apex, or parallel to the axis. */
Straight ruling_through(const Monge *monge, const Facet *facet, const Spot *spot);
/* The ruling whose foot has this picture in the base's true view. */
Carrier ruling_on(const Monge *monge, const Facet *facet, MoveId foot);
/* The one that starts where a line of that view crosses the base. */
Carrier ruling_from(const Monge *monge, const Facet *facet, MoveId line, Vec3 near_foot);

/* The picture, in that view, of the point where a line meets the plane of the base. */
MoveId base_trace_of(const Monge *monge, const Facet *facet, const Straight *straight);
