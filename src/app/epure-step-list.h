/* The clickable list of steps, and the choices that shape the lesson. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_STEP_LIST (epure_step_list_get_type())
G_DECLARE_FINAL_TYPE(EpureStepList, epure_step_list, EPURE, STEP_LIST, GtkBox)

void epure_step_list_set_project(EpureStepList *self, EpureProject *project);
