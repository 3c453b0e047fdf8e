/* The plane sections that a solution has asked the solver for, so that none is worked out twice. */
#pragma once

#include "part/part.h"

/* An empty store. */
GArray *slices_new(void);

/* As slice_object(), for the carrier of a face. The store owns the answer. */
const GPtrArray *slices_get(GArray *slices, const Part *part, const Face *face, Line plane,
                            double chord_tolerance);
