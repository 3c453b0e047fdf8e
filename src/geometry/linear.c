#include "geometry/linear.h"

#include <math.h>

static void swap(double *a, double *b)
{
    const double kept = *a;
    *a = *b;
    *b = kept;
}

/* Gauss–Jordan elimination, on the largest pivot of each column. */
bool linear_solve(int size, double *matrix, double *values)
{
    for (int column = 0; column < size; column++) {
        int pivot = column;
        for (int row = column + 1; row < size; row++)
            if (fabs(matrix[row * size + column]) > fabs(matrix[pivot * size + column]))
                pivot = row;
        for (int k = 0; k < size; k++)
            swap(&matrix[column * size + k], &matrix[pivot * size + k]);
        swap(&values[column], &values[pivot]);
        if (!(fabs(matrix[column * size + column]) > 0))
            return false;
        for (int row = 0; row < size; row++) {
            const double factor =
                row == column ? 0 : matrix[row * size + column] / matrix[column * size + column];
            for (int k = column; k < size; k++)
                matrix[row * size + k] -= factor * matrix[column * size + k];
            values[row] -= factor * values[column];
        }
    }
    for (int row = 0; row < size; row++)
        values[row] /= matrix[row * size + row];
    return true;
}
