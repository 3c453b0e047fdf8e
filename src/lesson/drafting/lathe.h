/* The meridians and the parallels of a face of revolution. */
#pragma once

#include "lesson/drafting/model-type.h"

/* Gives the face a lathe in each view that shows its meridian true. A sphere also gets one about
 * each line of sight. */
void lathes_add(const Monge *monge, Facet *facet, const Spot *centre);

/* One more for a sphere, about a line through its centre that has the picture `axis`. */
void lathe_add_to_sphere(const Monge *monge, const Facet *facet, int view, Vec3 direction,
                         MoveId axis);

/* The one in this view about this direction, or NULL. */
Lathe *lathe_find(const Facet *facet, int view, Vec3 direction);

/* Lets a ring be folded, if it is one of its parallels. */
void lathe_add_fold(const Monge *monge, const Lathe *lathe, Ring *ring);

/* Where a point comes to lie when it is turned about the axis onto the first (0) or the second
 * outline (1). */
Vec3 lathe_turn(const Lathe *lathe, Vec3 point, int side);
/* Where a figure crosses the outline that passes through `near`. */
MoveId lathe_cross(const Monge *monge, const Lathe *lathe, MoveId figure, Vec3 near);

/* Where the face does not go all round, only the arc that passes `near` is drawn of a circle that
 * the view shows true. */
void ring_keep_to_face(const Monge *monge, const Facet *facet, const Ring *ring, int view,
                       Vec3 near);

/* The parallel near a point whose picture is `chord`, and ends at `end`. */
Carrier parallel_to(const Monge *monge, const Facet *facet, const Lathe *lathe, MoveId chord,
                    MoveId end, Vec3 near);
/* The same, out to the outline. */
Carrier parallel_on(const Monge *monge, const Facet *facet, const Lathe *lathe, MoveId chord,
                    Vec3 near);
/* The parallel through a picture in the true view. */
Carrier parallel_through(const Monge *monge, const Lathe *lathe, MoveId picture, Vec3 near);

/* One of the two outlines, as a plane curve. */
Carrier lathe_meridian(const Monge *monge, const Lathe *lathe, int side);

/* The centre of the first outline of a torus: the middle of its diameter. */
MoveId lathe_tube_centre(const Monge *monge, const Facet *facet, const Lathe *lathe);
