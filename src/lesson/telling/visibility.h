/* The steps that decide what is seen of the curve, view by view. */
#pragma once

#include "lesson/telling/teller.h"

void visibility_tell(const Teller *teller);

/* The same for the points at which a line pierces a body. Adds no step unless there are some. */
void visibility_tell_piercings(const Teller *teller);
