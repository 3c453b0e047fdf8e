/* The steps that carry the points from new views back to the front view and the plan. */
#pragma once

#include "lesson/telling/teller.h"

/* Adds none if the work was done there. */
void way_back_tell(Teller *teller);
