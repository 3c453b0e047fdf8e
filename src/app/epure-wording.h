/* Where the teacher rewords the step's caption, adds a note, or skips the step. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_WORDING (epure_wording_get_type())
G_DECLARE_FINAL_TYPE(EpureWording, epure_wording, EPURE, WORDING, GtkBox)

void epure_wording_set_project(EpureWording *self, EpureProject *project);
