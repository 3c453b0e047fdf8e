/* Writes JSON, with numbers at full precision and a decimal point in every locale. Commas are
 * placed for the caller. A NULL key writes an element of an array. */
#pragma once

#include "geometry/vector.h"

#include <glib.h>
#include <stdbool.h>

void json_open(GString *json, const char *key, char bracket);
void json_close(GString *json, char bracket);

void json_string(GString *json, const char *key, const char *text);
/* A number that is not finite is written as null. */
void json_number(GString *json, const char *key, double value);
void json_bool(GString *json, const char *key, bool value);
void json_point(GString *json, const char *key, Vec3 point);
/* An array of Vec3. */
void json_points(GString *json, const char *key, const GArray *points);

/* The shortest digits that read back as the same number. */
void append_exact_number(GString *text, double value);
