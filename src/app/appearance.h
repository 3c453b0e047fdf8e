/* Light or dark: as the desktop is, unless the user chooses. Adds the action app.appearance. */
#pragma once

#include <gtk/gtk.h>

void appearance_install(GtkApplication *application);
