/* Whether a segment can be joined so that each point of it has one pair of parameters. */
#pragma once

#include "geometry/compound.h"

/* Why the compound's last join is not one-to-one, or NULL if it is. */
const char *compound_refuse_last(const Compound *compound);
