/* The objects' panel: the list of objects, the fields of the chosen one, and the parameters. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_EDITOR (epure_editor_get_type())
G_DECLARE_FINAL_TYPE(EpureEditor, epure_editor, EPURE, EDITOR, GtkBox)

void epure_editor_set_project(EpureEditor *self, EpureProject *project);
