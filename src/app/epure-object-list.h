/* A row for each object, to choose it and to hide it. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_OBJECT_LIST (epure_object_list_get_type())
G_DECLARE_FINAL_TYPE(EpureObjectList, epure_object_list, EPURE, OBJECT_LIST, GtkBox)

void epure_object_list_set_project(EpureObjectList *self, EpureProject *project);
