/* The built-in examples. */
#pragma once

#include <gio/gio.h>

GFile *examples_dup_first(void);

/* An item for each, in teaching order, that activates `action` with the example's URI. */
void examples_fill_menu(GMenu *menu, const char *action);

/* An item whose label is shown as it is, with no mnemonic. */
void menu_append_file(GMenu *menu, const char *label, const char *action, const char *uri);
