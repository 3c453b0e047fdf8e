/* The step that joins the points, and what other steps need to join some or to name their order. */
#pragma once

#include "lesson/telling/teller.h"

/* Joins them all at once. */
void joining_tell(Teller *teller);

/* Makes a stroke in these views, and draws it for the stage. */
void joining_draw_stroke(Teller *teller, const CurveStroke *stroke, ViewSet views);

/* The views in which the points of an order are named: where the curve is to be drawn, or for
 * many points only the one of those that shows them farthest apart. */
ViewSet joining_views_to_name(const Teller *teller, const GPtrArray *named);

/* Draws the whole curve, in one ink, into these views. */
void joining_draw_curve(const Teller *teller, Life life, Ink ink, ViewSet views);
