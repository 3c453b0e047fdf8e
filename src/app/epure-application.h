/* The program with a display: a window for each file. */
#pragma once

#include <gtk/gtk.h>

#define EPURE_TYPE_APPLICATION (epure_application_get_type())
G_DECLARE_FINAL_TYPE(EpureApplication, epure_application, EPURE, APPLICATION, GtkApplication)

EpureApplication *epure_application_new(void);
