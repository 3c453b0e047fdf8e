/* Cuts the text of a spreadsheet into rows and cells. */
#pragma once

#include <glib.h>

typedef struct {
    const char *rest;
    char separator; /* a space stands for any run of spaces */
    int line;       /* in which the row that was read last begins */
    int next_line;
} CellReader;

static inline CellReader cell_reader_for(const char *text, char separator)
{
    return (CellReader){text, separator, 0, 1};
}

/* The cells (char *) of the next row that is not empty, without their quotes and the spaces round
 * them, and without empty ones at the end. NULL past the last row. */
GPtrArray *cell_reader_next(CellReader *reader);
