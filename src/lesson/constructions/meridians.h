/* The steps that present two surfaces by their meridians, in the plane of the axes. */
#pragma once

#include "lesson/telling/teller.h"

/* The given meridians, the five moves if they are wanted, and the reflected meridians. */
void meridians_tell(Teller *teller);

/* Names a meridian in the current step. */
void meridians_name(const Teller *teller, int side, bool is_reflected);

/* The step of the contour points, even if there are none. */
void meridians_tell_contour(Teller *teller);
