/* The simple lines of a curved face: its rulings, its parallels and its outlines. */
#pragma once

#include "lesson/drafting/model.h"

/* The point of the base from which the ruling through a point of the face starts. */
Vec3 ruling_foot(const Facet *facet, Vec3 point);
/* The line from a spot to the apex, or parallel to the axis. */
Straight ruling_through(const Monge *monge, const Facet *facet, const Spot *spot);
/* The ruling that starts where a line of the base's plane, in the base's true view, crosses the
 * base. */
Carrier ruling_from(const Monge *monge, const Facet *facet, MoveId line, Vec3 near_foot);

/* The parallel that `level` shows in the edge view of the lathe for `true_view`. */
Carrier parallel_at(const Monge *monge, const Facet *facet, int true_view, MoveId level, Vec3 near);
/* The point of the face that has this picture in `true_view`. */
Spot parallel_lift(const Monge *monge, const Facet *facet, int true_view, MoveId picture,
                   Vec3 near);

/* A line of the face that passes within about `leeway` of a point, at a round measure. */
typedef struct {
    bool exists;
    Carrier carrier;
    Carrier twin; /* of a ruling: its mirror image */
    bool has_twin;
    double measure; /* the distance that is laid off from the centre, in the scene's unit */
} Generator;

Generator generator_parallel(const Monge *monge, const Facet *facet, int true_view, Vec3 near,
                             double leeway);
Generator generator_ruling(const Monge *monge, const Facet *facet, Vec3 near, double leeway);

/* Appends to `outlines` (Carrier) the lines along which the face turns away from the viewer. False
 * if they are neither straight nor circular. */
bool generators_add_outlines(const Monge *monge, const Model *model, const Facet *facet, int view,
                             GArray *outlines);
