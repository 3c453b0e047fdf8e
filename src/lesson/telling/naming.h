/* Sets names beside the figures of the board, for the rest of a stage. */
#pragma once

#include "lesson/telling/teller.h"

/* A figure of a view; `has_primes` says whether the name gets the view's. */
void teller_name(const Teller *teller, MoveId id, int view, const char *name, bool has_primes);

/* The same for a point, which is marked too. */
void teller_name_point(const Teller *teller, MoveId id, int view, const char *name,
                       bool has_primes);

/* The same for the picture of a line. A circle that is seen edge on is named on its diameter. */
void teller_name_line(const Teller *teller, const Carrier *line, int view, const char *name);

/* The same for the point of an object's axis from which it is measured. */
void teller_name_centre(const Teller *teller, MoveId id, int view, int side);
/* Its name as a label takes it, and for running text. */
Phrase centre_symbol(const Teller *teller, int side);
Phrase centre_name(const Teller *teller, int side);
