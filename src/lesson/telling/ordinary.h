/* The steps that construct the ordinary points. */
#pragma once

#include "lesson/stages.h"
#include "lesson/telling/teller.h"

/* The finds of the auxiliary that is worked slowly, with its stage planned; NULL if there is none.
 */
GPtrArray *ordinary_begin_first(Teller *teller);

/* The steps that end that stage: where its lines cross, with the caption that the caller has begun;
 * and the other pictures of those points. */
void ordinary_mark_crossings(Teller *teller, const GPtrArray *finds);
void ordinary_tell_depths(Teller *teller, const GPtrArray *finds);

/* The line of one object through a find. */
const Carrier *find_line_of(const Find *find, int side);

/* A step for each auxiliary that is still untold. `words` are for those of the family. */
void ordinary_tell_rest(Teller *teller, const AuxiliaryWords *words);
