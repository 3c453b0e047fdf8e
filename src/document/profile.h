/* A table of radii and heights, as a spreadsheet saves or copies it, to a <spline>. */
#pragma once

#include "document/element.h"

/* `encoding` is the table's code page, or NULL. `millimetres` is the size of the unit that the
 * spline is to have, and that numbers have if the table names none. */
Element *profile_parse(const char *bytes, gsize length, const char *encoding, double millimetres,
                       GError **error);
