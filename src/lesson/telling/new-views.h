/* The steps that set out the views beyond the front view and the plan. */
#pragma once

#include "lesson/telling/teller.h"

void new_views_tell(Teller *teller);
