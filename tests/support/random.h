/* Random surfaces, as the text of a document. */
#pragma once

#include "geometry/frame.h"

#include <glib.h>

Vec3 random_direction(GRand *random);
Vec3 random_point(GRand *random, double reach);
Frame3 random_frame(GRand *random);

/* One of every kind of shape and piece, some tens of millimetres across, times `scale`. */
char *random_shape(GRand *random, double scale);

void append_surface(GString *xml, const char *id, Line axis, const char *shape);

/* How many rounds a property test runs: `usual`, or many more under “-m slow”. */
guint property_rounds(guint usual);
/* The number in EPURE_SEED, or 1. The seeds that follow it wrap round. */
guint32 property_first_seed(void);
