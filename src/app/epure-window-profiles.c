/* A meridian from a spreadsheet: a file of it, or cells on the clipboard. */
#include "app/epure-window-private.h"
#include "document/evaluator.h"
#include "document/file.h"
#include "document/profile.h"
#include "edit/presets.h"

#include <glib/gi18n.h>
#include <string.h>

static bool take_profile(EpureWindow *self, const char *bytes, gsize length, GError **error)
{
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    Element *spline = profile_parse(bytes, length, NULL, document_millimetres(document), error);
    if (spline == NULL)
        return false;
    Tools tools = epure_project_get_tools(self->project);
    tools.object =
        preset_add_spline(document, self->profile_replaces ? tools.object : NO_OBJECT, spline);
    tools.pen = NO_PEN;
    epure_project_commit(self->project, document, LAST_STEP);
    epure_project_set_tools(self->project, tools);
    return true;
}

static void on_file_chosen(EpureWindow *self, GFile *file)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) table = file != NULL ? file_load(file, NULL, &error) : NULL;
    if (table != NULL)
        take_profile(self, g_bytes_get_data(table, NULL), g_bytes_get_size(table), &error);
    if (error != NULL)
        epure_window_complain_of_opening(self, file, error);
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(EpureWindow) self = data;
    g_autoptr(GError) error = NULL;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (!gtk_widget_get_realized(GTK_WIDGET(self)) ||
        (text != NULL && take_profile(self, text, strlen(text), &error)))
        return;
    g_autofree char *detail =
        error != NULL
            ? document_error_describe(error)
            : g_strdup(_("Copy two columns of a spreadsheet first: the radii and the heights."));
    window_complain(GTK_WINDOW(self), _("The clipboard holds no meridian"), detail);
}

static void on_profile(GSimpleAction *action, GVariant *replaces, gpointer window)
{
    EpureWindow *self = window;
    const FileKind kinds[] = {{"CSV", "csv"}, {NULL, NULL}};
    if (epure_project_get_document(self->project) == NULL)
        return;
    self->profile_replaces = g_variant_get_boolean(replaces);
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "import-profile"))
        epure_window_choose_file(self, _("Import a Table"), kinds, NULL, on_file_chosen);
    else
        gdk_clipboard_read_text_async(gtk_widget_get_clipboard(window), NULL, on_pasted,
                                      g_object_ref(self));
}

void epure_window_add_profiles(EpureWindow *self)
{
    static const GActionEntry actions[] = {
        {.name = "import-profile", .activate = on_profile, .parameter_type = "b"},
        {.name = "paste-profile", .activate = on_profile, .parameter_type = "b"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
}
