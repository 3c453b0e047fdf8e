/* The first auxiliary sphere, worked slowly and numbered as in the paper. */
#pragma once

#include "lesson/telling/teller.h"

void one_sphere_tell(Teller *teller);
