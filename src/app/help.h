/* The short help. */
#pragma once

#include <gtk/gtk.h>

void help_show(GtkWindow *parent);
