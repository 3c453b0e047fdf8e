/* The steps that construct the key points. */
#pragma once

#include "lesson/telling/teller.h"

/* A step for each kind of line that gives points for this reason, if any are still untold. */
void keys_tell(Teller *teller, Reason reason);
/* The same for every reason that makes a point of the joined curve. */
void keys_tell_all(Teller *teller);

/* Into the current step: the lines that are tried, drawn heavy, and the construction. */
void keys_construct(Teller *teller, const GPtrArray *finds);
