/* The steps that join the points, carry them back from new views, and read further points off the
 * joined curve. */
#pragma once

#include "lesson/telling/teller.h"

void joining_tell(Teller *teller);

/* Adds a run of arcs to `order` as “1–3–T₁–1”, and its points to `named`. The ordinary points are
 * left out if the run has at least `fewest_keys` others. */
void joining_add_order(const GArray *arcs, guint first, guint end, guint fewest_keys,
                       GString *order, GPtrArray *named);

/* Draws the whole curve, in one ink, into these views. */
void joining_draw_curve(const Teller *teller, Life life, Ink ink, ViewSet views);
