/* What no true intersection has, and so shows that rounding has misled the tracer. */
#pragma once

#include "intersect/graph.h"

/* The number of vertices at which a crossing ends off a rim, or at which a contact ends or turns
 * into a crossing off every joint. */
guint flaws_count(const Graph *graph);
