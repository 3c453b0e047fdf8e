/* The free notes of the sheet, a field each. */
#pragma once

#include "app/widgets.h"

#define EPURE_TYPE_NOTE_LIST (epure_note_list_get_type())
G_DECLARE_FINAL_TYPE(EpureNoteList, epure_note_list, EPURE, NOTE_LIST, GtkBox)

GtkWidget *epure_note_list_new(EpureProject *project);
