/* The one table of keys, which both binds them and lists them. */
#pragma once

#include <gtk/gtk.h>

void shortcuts_install(GtkApplication *application);
void shortcuts_show(GtkWindow *parent);
