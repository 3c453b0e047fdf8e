/* Both meridians, laid in the plane of the axes and cut so that the level is monotone on each
 * part. Nodes that one auxiliary passes through, within the tolerance, get exactly one level. */
#pragma once

#include "intersect/intersection.h"
#include "intersect/pencil.h"

typedef struct {
    Vec2 point;
    double level;
    SpecialKinds kinds; /* what a point of the curve on its parallel is */
    bool ends_flat;     /* a span that lies on one auxiliary ends here */
} Node;

/* End 0 is at the lower level and end 1 at the higher. */
typedef struct {
    Piece piece;
    guint node[2];
    double t[2];
    Interval levels;
} Span;

typedef struct {
    GArray *nodes;       /* Node */
    GArray *spans;       /* Span, by lower level */
    GPtrArray *by_level; /* the nodes again */
} Chain;

void chains_build(const Pencil *pencil, Chain chains[2]);
void chain_clear(Chain *chain);

/* The place in `by_level` of the first node that is not below `level`. */
guint chain_first_at_level(const Chain *chain, double level);

static inline const Span *chain_span(const Chain *chain, guint index)
{
    return &g_array_index(chain->spans, Span, index);
}
static inline Node *chain_node(const Chain *chain, guint index)
{
    return &g_array_index(chain->nodes, Node, index);
}
static inline bool span_is_flat(const Span *span)
{
    return span->levels.lo == span->levels.hi;
}
