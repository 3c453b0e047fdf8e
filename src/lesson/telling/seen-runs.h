/* The stretches of the curve that a view draws in full. */
#pragma once

#include "lesson/telling/order.h"

/* Those of `arcs` (CurveArc), by a few of their key points. The curve goes out of sight at the
 * finds of `changes`. */
Order seen_runs_of(const Teller *teller, const GArray *arcs, int view, GPtrArray *changes);
