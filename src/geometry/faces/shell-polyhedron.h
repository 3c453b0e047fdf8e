#pragma once

#include "geometry/faces/shell-type.h"

/* Fills an empty shell with the faces of a prism or a pyramid. */
void shell_build_polyhedron(Shell *shell);
