/* The steps that join the points, carry them back from new views, and read further points off the
 * joined curve. */
#pragma once

#include "lesson/telling/teller.h"

void joining_tell(Teller *teller);

/* Draws the whole curve, in one ink, into these views. */
void joining_draw_curve(const Teller *teller, Life life, Ink ink, ViewSet views);
