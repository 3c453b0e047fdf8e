/* The main window, with one project. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_WINDOW (epure_window_get_type())
G_DECLARE_FINAL_TYPE(EpureWindow, epure_window, EPURE, WINDOW, GtkApplicationWindow)

EpureWindow *epure_window_new(GtkApplication *application);

/* Asks first if that would lose unsaved work. */
void epure_window_open(EpureWindow *self, GFile *file);
/* Asks about each piece of unsaved work that an earlier run has left. */
void epure_window_offer_drafts(EpureWindow *self);
