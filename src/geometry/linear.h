/* Small systems of linear equations. */
#pragma once

#include <stdbool.h>

/* `matrix` is `size` by `size`, row by row, and is used up. The solution replaces `values`. False
 * if the matrix is singular. */
bool linear_solve(int size, double *matrix, double *values);
