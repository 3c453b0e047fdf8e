/* The steps that end every lesson on the board: joining, what is seen, and the answer. */
#pragma once

#include "lesson/telling/teller.h"

void ending_tell(Teller *teller);
