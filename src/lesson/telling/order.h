/* The order in which points follow each other on the curve, as a caption names it: “1–3–T₁–1”. */
#pragma once

#include "lesson/telling/teller.h"

typedef struct {
    GPtrArray *runs; /* each a list of finds */
} Order;

Order order_new(void);
void order_clear(Order *order);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Order, order_clear)

/* A run with fewer key points is told by ordinary points too. */
enum {
    FEWEST_KEYS_IN_ORDER = 3
};

/* Which ordinary points an order names. */
typedef struct {
    guint fewest_keys; /* none, if the run has at least so many key points */
    double spacing;    /* none that is nearer than this to the last name or to a key point */
} OrderDetail;

#define ORDER_OF_KEYS ((OrderDetail){0, 0})
#define ORDER_OF_ALL ((OrderDetail){G_MAXUINT, 0})

static inline bool find_is_key(const Find *find)
{
    return find != NULL && find->probe.reason != REASON_ORDINARY;
}

/* Adds the arcs (CurveArc) from `first` up to `end` as one run. */
void order_add_run(Order *order, const GArray *arcs, guint first, guint end, OrderDetail detail);

/* Makes one run of any that begins where the one before it ends. */
void order_link_runs(Order *order);

/* Leaves out the points that a view shows most crowded, until `most` are left. A run keeps its
 * ends, the corners of a polyhedron, and enough between them to show which way it goes. */
void order_thin_out(Order *order, const Teller *teller, int view, guint most);

/* Its points, each once: as a new list, or added to one. */
GPtrArray *order_finds(const Order *order);
void order_add_finds(const Order *order, GPtrArray *finds);

/* Free these. The second has a few points to a line, and begins a line for each run. */
char *order_dup_text(const Order *order);
char *order_dup_table(const Order *order);
