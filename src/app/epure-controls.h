/* Below the canvas: the step's caption, the buttons that move through the steps, and the slider
 * that sweeps a live auxiliary. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_CONTROLS (epure_controls_get_type())
G_DECLARE_FINAL_TYPE(EpureControls, epure_controls, EPURE, CONTROLS, GtkBox)

void epure_controls_set_project(EpureControls *self, EpureProject *project);
