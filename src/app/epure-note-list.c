#include "app/epure-note-list.h"

#include <glib/gi18n.h>

enum {
    SPACING = 4,
    /* Where new notes go on the sheet, in millimetres. */
    FIRST_NOTE_HEIGHT = 50,
    NOTE_PITCH = 7,
};

struct _EpureNoteList {
    GtkBox parent_instance;
    EpureProject *project;
    GPtrArray *entries; /* one for each note, in order */
    bool is_updating;
};

G_DEFINE_FINAL_TYPE(EpureNoteList, epure_note_list, GTK_TYPE_BOX)

static GPtrArray *notes_of(const Element *sheet)
{
    GPtrArray *notes = g_ptr_array_new();
    for (guint i = 0; i < element_count(sheet); i++)
        if (element_child(sheet, i)->kind == ELEMENT_NOTE)
            g_ptr_array_add(notes, element_child(sheet, i));
    return notes;
}

/* NULL text removes the note. */
static void change_note(EpureNoteList *self, GtkEntry *entry, const char *text)
{
    if (self->is_updating)
        return;
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    const Element *sheet = document_ensure(document, ELEMENT_SHEET);
    g_autoptr(GPtrArray) notes = notes_of(sheet);
    guint index = 0;
    if (!g_ptr_array_find(self->entries, entry, &index) || notes->len != self->entries->len)
        return;
    if (text != NULL)
        element_set_text(g_ptr_array_index(notes, index), text);
    else
        g_ptr_array_remove(sheet->children, g_ptr_array_index(notes, index));
    epure_project_edit(self->project, document, text != NULL ? entry : NULL, NULL);
}

static void on_typed(EpureNoteList *self, GtkEntry *entry)
{
    change_note(self, entry, gtk_editable_get_text(GTK_EDITABLE(entry)));
}

static void on_remove(EpureNoteList *self, GtkEntryIconPosition position, GtkEntry *entry)
{
    change_note(self, entry, NULL);
}

static void on_add(EpureNoteList *self)
{
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    Element *note = element_append(document_ensure(document, ELEMENT_SHEET), ELEMENT_NOTE);
    element_set_text(note, _("Note"));
    element_set_number(note, "y", FIRST_NOTE_HEIGHT + NOTE_PITCH * self->entries->len);
    epure_project_commit(self->project, document, NULL);
}

static void add_entry(EpureNoteList *self)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "secondary-icon-name", "edit-delete-symbolic",
                                    "secondary-icon-tooltip-text", _("Remove the note"), NULL);
    widget_set_accessible_label(entry, _("Note"));
    g_signal_connect_swapped(entry, "changed", G_CALLBACK(on_typed), self);
    g_signal_connect_swapped(entry, "icon-release", G_CALLBACK(on_remove), self);
    gtk_box_append(GTK_BOX(self), entry);
    g_ptr_array_add(self->entries, entry);
}

static void on_lesson_changed(EpureNoteList *self)
{
    g_autoptr(Element) sheet =
        document_dup_settings(epure_project_get_document(self->project), ELEMENT_SHEET);
    g_autoptr(GPtrArray) notes = notes_of(sheet);
    self->is_updating = true;
    while (self->entries->len > notes->len)
        gtk_box_remove(GTK_BOX(self),
                       g_ptr_array_steal_index(self->entries, self->entries->len - 1));
    while (self->entries->len < notes->len)
        add_entry(self);
    for (guint i = 0; i < notes->len; i++)
        editable_follow(g_ptr_array_index(self->entries, i),
                        ((const Element *)g_ptr_array_index(notes, i))->text);
    self->is_updating = false;
}

GtkWidget *epure_note_list_new(EpureProject *project)
{
    EpureNoteList *self = g_object_new(EPURE_TYPE_NOTE_LIST, "orientation",
                                       GTK_ORIENTATION_VERTICAL, "spacing", SPACING, NULL);
    self->project = g_object_ref(project);
    follow_project(project, "lesson-changed", on_lesson_changed, self);
    return GTK_WIDGET(self);
}

static void epure_note_list_dispose(GObject *object)
{
    EpureNoteList *self = EPURE_NOTE_LIST(object);
    self->is_updating = true;
    g_clear_object(&self->project);
    g_clear_pointer(&self->entries, g_ptr_array_unref);
    G_OBJECT_CLASS(epure_note_list_parent_class)->dispose(object);
}

static void epure_note_list_class_init(EpureNoteListClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = epure_note_list_dispose;
}

static void epure_note_list_init(EpureNoteList *self)
{
    GtkWidget *add = gtk_button_new_with_label(_("Add a Note"));
    self->entries = g_ptr_array_new();
    g_signal_connect_swapped(add, "clicked", G_CALLBACK(on_add), self);
    gtk_box_append(GTK_BOX(self), add);
}
