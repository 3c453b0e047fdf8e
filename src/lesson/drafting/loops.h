/* How the arcs of the joined curve hang together. */
#pragma once

#include "lesson/drafting/solve.h"

/* Lines that share a point count as one. */
typedef struct {
    guint closed, open;
    guint doubles;  /* points at which a line crosses itself */
    guint contacts; /* single points at which the sides touch */
    bool touches;   /* the surfaces only touch along some arc */
} Loops;

Loops loops_of(const Drafting *drafting);

typedef enum {
    PENETRATION_NONE,    /* the words do not apply */
    PENETRATION_FULL,    /* one body goes through the other, and leaves two closed lines */
    PENETRATION_PARTIAL, /* each bites into the other, and they leave one */
    PENETRATION_BLIND,   /* one ends inside the other */
} Penetration;

Penetration loops_penetration(const Solution *solution, Loops loops);
