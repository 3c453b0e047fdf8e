/* The window's file dialogs. */
#include "app/epure-window-private.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    EpureWindow *window;
    FileChosen chosen;
} Choice;

static const char ENDING_KEY[] = "epure-ending";

/* A name typed without an ending gets that of the kind chosen, unless such a file exists: the
 * dialog has not asked whether to replace that one. */
static GFile *with_ending(GFile *file, GtkFileFilter *filter)
{
    g_autofree char *name = g_file_get_basename(file);
    g_autoptr(GFile) folder = g_file_get_parent(file);
    if (filter == NULL || folder == NULL || strchr(name, '.') != NULL)
        return g_object_ref(file);
    g_autofree char *full_name =
        g_strconcat(name, ".", g_object_get_data(G_OBJECT(filter), ENDING_KEY), NULL);
    g_autoptr(GFile) full = g_file_get_child(folder, full_name);
    return g_object_ref(g_file_query_exists(full, NULL) ? file : full);
}

static void on_response(GtkFileChooser *chooser, int response, const Choice *choice)
{
    g_autoptr(GFile) typed =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    const bool saves = gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE;
    g_autoptr(GFile) file =
        typed != NULL ? with_ending(typed, saves ? gtk_file_chooser_get_filter(chooser) : NULL)
                      : NULL;
    choice->chosen(choice->window, file);
}

static void add_filter(GtkFileChooser *chooser, const FileKind *kind)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, kind->name);
    if (kind->ending != NULL)
        gtk_file_filter_add_suffix(filter, kind->ending);
    else
        gtk_file_filter_add_pattern(filter, "*");
    g_object_set_data_full(G_OBJECT(filter), ENDING_KEY, g_strdup(kind->ending), g_free);
    gtk_file_chooser_add_filter(chooser, filter);
}

static void free_choice(gpointer choice, GClosure *closure)
{
    g_free(choice);
}

void epure_window_choose_file(EpureWindow *self, const char *title, const FileKind *kinds,
                              const char *suggested, FileChosen chosen)
{
    g_clear_object(&self->chooser);
    self->chooser = gtk_file_chooser_native_new(title, GTK_WINDOW(self),
                                                suggested != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE
                                                                  : GTK_FILE_CHOOSER_ACTION_OPEN,
                                                NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(self->chooser);
    GFile *current = epure_project_get_file(self->project);
    g_autoptr(GFile) folder = current != NULL ? g_file_get_parent(current) : NULL;
    for (const FileKind *kind = kinds; kind->name != NULL; kind++)
        add_filter(chooser, kind);
    if (folder != NULL)
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    if (suggested != NULL) {
        g_autofree char *name = g_strconcat(suggested, ".", kinds[0].ending, NULL);
        gtk_file_chooser_set_current_name(chooser, name);
    } else {
        add_filter(chooser, &(FileKind){_("All files"), NULL});
    }
    g_signal_connect_data(chooser, "response", G_CALLBACK(on_response),
                          g_memdup2(&(Choice){self, chosen}, sizeof(Choice)), free_choice, 0);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
