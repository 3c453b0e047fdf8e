/* The steps that read further points off the joined curve. */
#pragma once

#include "lesson/telling/teller.h"

void read_off_tell(Teller *teller);
