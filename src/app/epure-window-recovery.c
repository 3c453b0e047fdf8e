/* Offers the unsaved work that an earlier run has left, one piece at a time. */
#include "app/epure-window-private.h"
#include "document/read.h"

#include <glib/gi18n.h>

static const char DRAFTS_KEY[] = "epure-drafts";

static void offer_last(EpureWindow *self, GPtrArray *drafts);

static char *dup_name(const Draft *draft)
{
    if (draft_get_origin(draft)->file != NULL)
        return g_file_get_parse_name(draft_get_origin(draft)->file);
    g_autoptr(Element) document = document_read(draft_get_file(draft), NULL, NULL);
    const Element *title = document != NULL ? element_find(document, ELEMENT_TITLE) : NULL;
    return g_strdup(title != NULL && *title->text != '\0' ? title->text : _("Untitled"));
}

/* A window that shows only an example makes way. */
static void recover(EpureWindow *self, Draft *draft)
{
    const bool is_in_use = epure_project_get_file(self->project) != NULL ||
                           epure_project_is_modified(self->project) ||
                           epure_project_is_busy(self->project);
    EpureWindow *window =
        is_in_use ? epure_window_new(gtk_window_get_application(GTK_WINDOW(self))) : self;
    epure_window_recover(window, draft);
    gtk_window_present(GTK_WINDOW(window));
}

static void on_answer(GtkWindow *dialog, int response, EpureWindow *self)
{
    g_autoptr(GPtrArray) drafts = g_object_steal_data(G_OBJECT(dialog), DRAFTS_KEY);
    g_autoptr(Draft) draft = g_ptr_array_steal_index(drafts, drafts->len - 1);
    gtk_window_destroy(dialog);
    if (response == GTK_RESPONSE_YES)
        recover(self, g_steal_pointer(&draft));
    else if (response == GTK_RESPONSE_NO)
        draft_discard(draft);
    offer_last(self, drafts);
}

static void offer_last(EpureWindow *self, GPtrArray *drafts)
{
    if (drafts->len == 0)
        return;
    g_autofree char *name = dup_name(g_ptr_array_index(drafts, drafts->len - 1));
    g_autofree char *detail =
        g_strdup_printf(_("Epure stopped before the changes to “%s” were saved."), name);
    GtkDialog *dialog =
        window_ask(GTK_WINDOW(self), _("Recover unsaved work?"), detail,
                   (Answers){_("_Later"), _("_Discard"), _("_Recover"), GTK_RESPONSE_YES});
    g_object_set_data_full(G_OBJECT(dialog), DRAFTS_KEY, g_ptr_array_ref(drafts),
                           (GDestroyNotify)g_ptr_array_unref);
    g_signal_connect(dialog, "response", G_CALLBACK(on_answer), self);
}

void epure_window_offer_drafts(EpureWindow *self)
{
    g_autoptr(GPtrArray) drafts = drafts_take_abandoned();
    offer_last(self, drafts);
}
