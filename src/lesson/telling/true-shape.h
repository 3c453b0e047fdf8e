/* The step that folds a cutting plane, the second object, into the paper. */
#pragma once

#include "lesson/telling/teller.h"

/* Adds none if a view shows the plane true already, or the section is straight. */
void true_shape_tell(Teller *teller);
