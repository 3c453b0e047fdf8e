#pragma once

#include "geometry/faces/shell-type.h"

/* Fills an empty shell with the faces of a body of revolution, upright or oblique. */
void shell_build_revolved(Shell *shell);
