/* The side panel that lists the 3D points. Its selection is the project's. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_POINT_TABLE (epure_point_table_get_type())
G_DECLARE_FINAL_TYPE(EpurePointTable, epure_point_table, EPURE, POINT_TABLE, GtkBox)

void epure_point_table_set_project(EpurePointTable *self, EpureProject *project);

/* The rows in the order shown (LessonPoint). */
GArray *epure_point_table_dup_points(EpurePointTable *self);

/* Copies the selected rows, or all if none is, with tabs between the cells. */
void epure_point_table_copy(EpurePointTable *self);
