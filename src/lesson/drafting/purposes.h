/* Tells the board what its figures stand for, so that it can ink them. */
#pragma once

#include "lesson/drafting/solution.h"

/* For the lines and the auxiliaries of these finds (Find). */
void purposes_assign(const Solution *solution, const GPtrArray *finds);

/* For a sphere or a plane. A plane's trace is drawn right across its view. */
void purposes_assign_auxiliary(const Solution *solution, const Auxiliary *auxiliary);
