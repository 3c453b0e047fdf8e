/* A drop-down of a field's choices, which stays narrow however long their titles are. */
#pragma once

#include "edit/choices.h"

#include <gtk/gtk.h>

GtkWidget *choice_menu_new(void);
void choice_menu_show(GtkDropDown *menu, const Choices *choices, const char *value);
/* The value that is chosen. It holds until the menu is shown anew. */
const char *choice_menu_get_value(GtkDropDown *menu);
