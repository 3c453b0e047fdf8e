/* Boxes round runs of pieces, so that two long meridians can be paired without trying every two
 * pieces. */
#pragma once

#include "geometry/meridian.h"

/* The first member of a struct that holds what the search is for. */
typedef struct PairSearch PairSearch;
struct PairSearch {
    /* False only if nothing inside these boxes, one round a part of each meridian, can meet. */
    bool (*may_meet)(const PairSearch *self, Box2 first, Box2 second);
    void (*visit)(PairSearch *self, guint first, guint second);
};

void piece_pairs_visit(const Meridian *first, const Meridian *second, PairSearch *search);
