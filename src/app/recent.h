/* The files that were opened or saved lately, kept by the desktop. */
#pragma once

#include <gio/gio.h>

#define EPURE_MIME_TYPE "application/x-epure+xml"

void recent_add(GFile *file);

/* Replaces the menu's items with ones that activate `action` with a file's URI, newest first. */
void recent_fill_menu(GMenu *menu, const char *action);
