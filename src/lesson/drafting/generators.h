/* The rulings and the parallels that a drafter chooses: near a point, at a round distance. */
#pragma once

#include "lesson/drafting/model.h"

typedef struct {
    Carrier carrier;
    Carrier twin;         /* of a ruling: its mirror image */
    Carrier opposites[2]; /* the same at that distance on the other side of the centre */
    double distance;      /* laid off from the centre, in the scene's unit */
    MoveId centre;
    int view; /* in which that is done */
} Generator;

/* A face has this many ways to choose one. */
guint generators_count(const Facet *facet);

/* It passes within about `leeway` of the point. Its carrier is CARRIER_NONE if there is none. */
Generator generator_near(const Monge *monge, const Facet *facet, guint choice, Vec3 near,
                         double leeway);
