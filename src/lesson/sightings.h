/* The lines of each view, worked out once for a lesson however often its steps draw them. */
#pragma once

#include "projection/lines.h"

typedef struct {
    Vec3 toward;
    const Part *part;
    LineChoice choice;
    GArray *lines;   /* ViewLine */
    GArray *changes; /* SightChange */
} Sighting;

/* An empty store of Sighting. */
GPtrArray *sightings_new(void);

/* Works out together those of the views that are not known yet. */
void sightings_prepare(GPtrArray *sightings, const Part *part, const View *const *views,
                       guint count, LineChoice choice);
const Sighting *sightings_get(GPtrArray *sightings, const Part *part, const View *view,
                              LineChoice choice);
