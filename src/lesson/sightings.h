/* The lines of each view, worked out once for a lesson however often its steps draw them. */
#pragma once

#include "part/edges.h"
#include "projection/lines.h"

typedef struct {
    GArray *lines;   /* ViewLine */
    GArray *changes; /* SightChange */
} Sighting;

typedef struct {
    const Part *part; /* the lesson's own, with what solve_scene() gave for it */
    const GPtrArray *pairs;
    GCancellable *cancellable;
    Part *whole, *given; /* made once they are asked for */
    GPtrArray *known;
    GThreadPool *pool; /* takes them in the order in which they are asked for */
} Sightings;

Sightings sightings_of(const Part *part, const GPtrArray *pairs, GCancellable *cancellable);
void sightings_clear(Sightings *sightings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sightings, sightings_clear)

/* Every object whole, without the curves in which they meet. */
const Part *sightings_given_part(Sightings *sightings);

/* Sets another thread to work on the lines of a view, unless they have been asked for already. They
 * always include the curves along which bodies touch. */
void sightings_begin(Sightings *sightings, const View *view, Showing showing, LineChoice choice);
/* The same, and waits for them. */
const Sighting *sightings_get(Sightings *sightings, const View *view, Showing showing,
                              LineChoice choice);
