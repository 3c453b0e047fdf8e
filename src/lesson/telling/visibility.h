/* The step that decides what is seen of the curve in one view. */
#pragma once

#include "lesson/telling/teller.h"

void visibility_tell(const Teller *teller, int view);
