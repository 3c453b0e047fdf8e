/* What the task hands the drafter: the figures of one object, which need no construction. `object`
 * is its place in the scene. */
#pragma once

#include "geometry/object.h"
#include "lesson/drafting/carrier.h"

/* It is given in the front view and the plan, and carried into any other. */
Spot given_spot(const Monge *monge, guint object, Vec3 at);
Straight given_straight(const Monge *monge, guint object, Vec3 from, Vec3 to);

MoveId given_line(const Monge *monge, Source source, Vec3 from, Vec3 to);
MoveId given_circle(const Monge *monge, Source source, Ball ball);
/* `points` (Vec3) are within given_chord() of the curve. */
MoveId given_curve(const Monge *monge, Source source, const GArray *points);
double given_chord(const Monge *monge);

/* A circle about a spot. It has a picture only in those of `views` that show it true or edge on. */
Ring given_ring(const Monge *monge, guint object, const Circle *circle, const Spot *centre,
                ViewSet views);

/* The axis of a body, which starts at the middle of an end, or at the centre of a sphere or a
 * torus. Of a plane it is a normal, and of a line the line. */
Straight given_axis(const Monge *monge, guint object, const Object *given);
