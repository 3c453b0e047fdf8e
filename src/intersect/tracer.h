/* Finds the zero set of a field. The rectangle is divided until bounds show each cell to be empty
 * or a strip, so no loop is lost; a strip's arcs run between its critical fibres. */
#pragma once

#include "geometry/surface.h"
#include "intersect/field.h"
#include "intersect/graph.h"
#include "intersect/options.h"
#include "intersect/strip-arcs.h"

typedef struct Tracer Tracer;

/* One tracer takes all the fields of a pair of objects `size` across, and joins their arcs in an
 * empty graph. */
Tracer *tracer_new(Graph *graph, double size, const SolveOptions *options);
/* `window` is a part of the field's domain that holds all its zeros. */
void tracer_trace(Tracer *tracer, Field *field, const Cell *window);
/* Where to add the zeros of a field that are known in closed form, in place of tracing it. */
ArcCollector *tracer_collector(Tracer *tracer);
/* Makes one vertex, at the centre, of all that is found in the ball. The centre must lie on both
 * objects. */
void tracer_add_singularity(Tracer *tracer, Ball ball);
/* Ends a pass over the fields. If its curves have flaws, this may return true, and then the caller
 * gives the same fields and singularities again. */
bool tracer_begin_again(Tracer *tracer);
/* Leaves the curves of the best pass in the graph, and frees the tracer. */
void tracer_finish(Tracer *tracer);

/* A field with a user's formula in it counts its evaluations, since one such as sin(1/x) makes
 * every cell dear. Past a limit the tracer gives up. */
void tracer_spend(Tracer *tracer, guint evaluations);
