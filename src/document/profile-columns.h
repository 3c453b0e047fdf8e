/* What the cells of a table of points mean: numbers, and the names of columns. */
#pragma once

#include "document/element.h"

typedef struct {
    guint index;
    double unit;  /* of a cell that names none */
    double share; /* a half for a diameter */
} Column;

typedef struct {
    Column of[2]; /* r, then h */
    guint count;  /* of all the columns, or 0 if there is no header */
} Columns;

/* A plain number, perhaps with a unit. A date or a formula is none. `millimetre` is in the unit
 * wanted, and `has_unit` may be NULL. */
bool cell_number(const char *cell, double millimetre, double *value, bool *has_unit);

/* Whether any of the cells (char *) is a name of the radius or the height, or nearly one. */
bool columns_are_named(const GPtrArray *cells);
bool columns_read(const GPtrArray *header, int line, double millimetre, Columns *columns,
                  GError **error);

/* What a row above the numbers suggests, were it not passed over as a title. */
typedef struct {
    bool of_unit;    /* another than the one wanted */
    bool of_columns; /* others than the radius and then the height */
} Hints;

Hints row_hints(const GPtrArray *cells, double millimetre);
