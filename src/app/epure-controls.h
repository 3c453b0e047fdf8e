/* Below the canvas: the step's caption, the buttons that move through the steps, and the slider
 * that sweeps a live auxiliary. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_CONTROLS (epure_controls_get_type())
G_DECLARE_FINAL_TYPE(EpureControls, epure_controls, EPURE, CONTROLS, GtkBox)

void epure_controls_set_project(EpureControls *self, EpureProject *project);
/* `screen` is its size in pixels, or zero to return to the window's look. */
void epure_controls_present(EpureControls *self, Vec2 screen);
/* Whether to say what the intersection is, as the left panel does when it is open. */
void epure_controls_show_answer(EpureControls *self, bool shows);
