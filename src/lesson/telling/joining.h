/* The step that joins the points, and what other steps need to join some or to name their order. */
#pragma once

#include "lesson/telling/teller.h"

/* A run with fewer key points is told by ordinary points too. */
enum {
    FEWEST_KEYS_IN_ORDER = 3
};

/* Joins them all at once. */
void joining_tell(Teller *teller);

/* Makes a stroke in these views, and draws it for the stage. */
void joining_draw_stroke(Teller *teller, const CurveStroke *stroke, ViewSet views);

/* Which ordinary points a joining order names. */
typedef struct {
    guint fewest_keys; /* none, if the run has at least so many key points */
    double spacing;    /* none that is nearer than this to the last name or to a key point */
} OrderDetail;

/* Adds a run of arcs to `order` as “1–3–T₁–1”, and its points to `named`. */
void joining_add_order(const GArray *arcs, guint first, guint end, OrderDetail detail,
                       GString *order, GPtrArray *named);

/* The views in which the points of such an order are named: where the curve is to be drawn, or for
 * many points only the one of those that shows them farthest apart. */
ViewSet joining_views_to_name(const Teller *teller, const GPtrArray *named);

/* Draws the whole curve, in one ink, into these views. */
void joining_draw_curve(const Teller *teller, Life life, Ink ink, ViewSet views);
