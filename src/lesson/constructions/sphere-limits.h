/* The largest and the smallest of the auxiliary spheres. */
#pragma once

#include "lesson/telling/teller.h"

void sphere_limits_tell_largest(Teller *teller);
/* The tangent sphere of each surface, and then the smallest. */
void sphere_limits_tell_smallest(Teller *teller);
