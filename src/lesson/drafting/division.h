/* The ordinary points of a curve on a cylinder, on the rulings that divide its base into twelve. */
#pragma once

#include "lesson/drafting/solution.h"

enum {
    DIVISION_PARTS = 12
};

/* One of the marks on the base of such an auxiliary. */
MoveId division_mark(const Monge *monge, const Auxiliary *division, int index);

/* Adds two auxiliaries: one ruling, and all the others. False,
 * with nothing added, unless a view shows one of the objects as a cylinder end on. */
bool division_fill(Solution *solution);
