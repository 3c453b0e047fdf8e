/* Comparisons for sorting. */
#pragma once

#include <glib.h>

static inline int compare_numbers(double a, double b)
{
    return (a > b) - (a < b);
}

/* For an array of double, or of structs that begin with one. */
static inline int compare_doubles(gconstpointer a, gconstpointer b)
{
    return compare_numbers(*(const double *)a, *(const double *)b);
}
