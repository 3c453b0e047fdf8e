/* Writes comma-separated values, with a decimal point in every locale. */
#pragma once

#include "lesson/lesson.h"

/* Quoted where needed. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
void csv_text(GString *csv, const char *text);
/* Empty if the number is not finite. */
void csv_number(GString *csv, double value);
void csv_point(GString *csv, Vec3 point);
void csv_end_row(GString *csv);

/* The table of the side panel, from an array of LessonPoint. */
GBytes *csv_of_points(const GArray *points, const char *measure_symbol);
