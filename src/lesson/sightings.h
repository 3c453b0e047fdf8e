/* The lines of each view, worked out once for a lesson however often its steps draw them. */
#pragma once

#include "projection/lines.h"

typedef struct {
    Vec3 toward;
    BodiesMode mode;
    LineChoice choice;
    GArray *lines;   /* ViewLine */
    GArray *changes; /* ViewLine: where a curve passes out of sight */
} Sighting;

/* An empty store of Sighting. */
GPtrArray *sightings_new(void);

const Sighting *sightings_get(GPtrArray *sightings, const Bodies *bodies, const View *view,
                              LineChoice choice);
