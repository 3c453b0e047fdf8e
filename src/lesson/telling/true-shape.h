/* The step that folds a cutting plane, the second object, into the paper. */
#pragma once

#include "lesson/telling/teller.h"

/* Where a view shows the plane true already, the section is only hatched there. Adds no step if the
 * section is straight. */
void true_shape_tell(Teller *teller);
