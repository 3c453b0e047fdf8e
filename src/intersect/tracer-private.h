#pragma once

#include "geometry/surface.h"
#include "intersect/column.h"
#include "intersect/tracer.h"

struct Tracer {
    Welder welder;
    const SolveOptions *options;
    double size;
    guint cells;
    guint64 effort;
    GArray *events;   /* double: room for one strip's */
    GArray *samples;  /* Sample: room for one arc's */
    GArray *stubborn; /* Cell: those of the current field that no bound resolves */
    GArray *knots;    /* Ball: round each singular point of higher order */
    GArray *strays;   /* VertexId: on an arc that another cell reports */
};

/* strip.c */
void tracer_trace_strip(Tracer *tracer, const Strip *strip, const FieldBounds *bounds);

/* knots.c: finds the singular points in the stubborn cells, and empties that list. */
void tracer_find_knots(Tracer *tracer, const Field *field);
