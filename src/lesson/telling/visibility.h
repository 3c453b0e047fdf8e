/* The steps that decide what is seen of the curve, view by view. */
#pragma once

#include "lesson/telling/teller.h"

void visibility_tell(const Teller *teller);
