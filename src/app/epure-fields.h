/* Rows of properties. Each edits the document as it is typed in, or says what is wrong. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_FIELDS (epure_fields_get_type())
G_DECLARE_FINAL_TYPE(EpureFields, epure_fields, EPURE, FIELDS, GtkGrid)

void epure_fields_set_project(EpureFields *self, EpureProject *project);
/* Shows `rows` (PropertyRow) with the document's values. */
void epure_fields_show(EpureFields *self, GArray *rows);
/* Gives the keyboard to a row's first field. */
void epure_fields_focus(EpureFields *self, guint row);
