/* One row of the table of points. */
#pragma once

#include "drawing/notation.h"
#include "lesson/lesson.h"

typedef enum {
    COLUMN_LABEL,
    COLUMN_X,
    COLUMN_Y,
    COLUMN_Z,
    COLUMN_MEASURE,
    COLUMN_SEEN,
    COLUMN_KIND,
    N_COLUMNS,
} PointColumn;

#define EPURE_TYPE_POINT_ROW (epure_point_row_get_type())
G_DECLARE_FINAL_TYPE(EpurePointRow, epure_point_row, EPURE, POINT_ROW, GObject)

EpurePointRow *epure_point_row_new(const LessonPoint *point, int decimals);
/* Emits `changed`, so that the widgets of a row outlast a drag. */
void epure_point_row_set_point(EpurePointRow *self, const LessonPoint *point, int decimals);
const LessonPoint *epure_point_row_get_point(EpurePointRow *self);
Phrase epure_point_row_get_text(EpurePointRow *self, PointColumn column);
int epure_point_row_compare(EpurePointRow *a, EpurePointRow *b, PointColumn column);

static inline bool point_column_is_numeric(PointColumn column)
{
    return column >= COLUMN_X && column <= COLUMN_MEASURE;
}
