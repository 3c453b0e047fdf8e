/* The lines of each view, worked out once for a lesson however often its steps draw them. */
#pragma once

#include "part/edges.h"
#include "projection/lines.h"

typedef struct {
    Vec3 toward;
    const Part *part;
    LineChoice choice;
    GArray *lines;   /* ViewLine */
    GArray *changes; /* SightChange */
} Sighting;

typedef struct {
    const Part *part; /* the lesson's own, with what solve_scene() gave for it */
    const GPtrArray *pairs;
    GCancellable *cancellable;
    Part *whole, *given; /* made once they are asked for */
    GPtrArray *known;    /* Sighting */
} Sightings;

Sightings sightings_of(const Part *part, const GPtrArray *pairs, GCancellable *cancellable);
void sightings_clear(Sightings *sightings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sightings, sightings_clear)

/* The lesson's own part, or else the one that shows every surface whole. */
const Part *sightings_part(Sightings *sightings, Showing showing);
/* Every object whole, without the curves in which they meet. */
const Part *sightings_given_part(Sightings *sightings);

/* Works out together those of the views that are not known yet. */
void sightings_prepare(Sightings *sightings, const Part *part, const View *const *views,
                       guint count, LineChoice choice);
const Sighting *sightings_get(Sightings *sightings, const Part *part, const View *view,
                              LineChoice choice);
