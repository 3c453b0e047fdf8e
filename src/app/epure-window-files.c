/* Opening, saving and closing, and the question before unsaved work is lost. */
#include "app/epure-window-private.h"
#include "app/examples.h"
#include "app/recent.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    EpureWindow *window;
    GFile *file;
    Draft *draft; /* if the file is a draft's */
} Transfer;

static Transfer *transfer_new(EpureWindow *window, GFile *file)
{
    return g_memdup2(&(Transfer){g_object_ref(window), g_object_ref(file), NULL}, sizeof(Transfer));
}

static void transfer_free(Transfer *transfer)
{
    g_object_unref(transfer->window);
    g_object_unref(transfer->file);
    g_clear_pointer(&transfer->draft, draft_free);
    g_free(transfer);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Transfer, transfer_free)

static void start_opening(EpureWindow *self, GFile *file);

void epure_window_complain_of_opening(EpureWindow *self, GFile *file, const GError *error)
{
    g_autofree char *name = g_file_get_parse_name(file);
    g_autofree char *heading = g_strdup_printf(_("“%s” cannot be opened"), name);
    g_autofree char *detail = document_error_describe(error);
    window_complain(GTK_WINDOW(self), heading, detail);
}

static void on_opened(GObject *project, GAsyncResult *result, gpointer data)
{
    g_autoptr(Transfer) transfer = data;
    g_autoptr(GError) error = NULL;
    EpureWindow *self = transfer->window;
    if (epure_project_open_finish(self->project, result, &error)) {
        if (transfer->draft != NULL)
            epure_project_adopt_draft(self->project, g_steal_pointer(&transfer->draft));
        else if (epure_project_get_file(self->project) != NULL)
            recent_add(transfer->file);
        if (scene_length(epure_project_get_lesson(self->project)->scene) == 0)
            gtk_stack_set_visible_child_name(self->pages, "objects");
    } else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        g_autoptr(GFile) example = examples_dup_first();
        epure_window_complain_of_opening(self, transfer->file, error);
        if (epure_project_get_lesson(self->project) == NULL &&
            !g_file_equal(example, transfer->file))
            start_opening(self, example);
    }
}

static void start_opening(EpureWindow *self, GFile *file)
{
    epure_project_open_async(self->project, file, on_opened, transfer_new(self, file));
}

void epure_window_recover(EpureWindow *self, Draft *draft)
{
    Transfer *transfer = transfer_new(self, draft_get_file(draft));
    transfer->draft = draft;
    epure_project_open_async(self->project, transfer->file, on_opened, transfer);
}

static void settle_pending(EpureWindow *self, bool goes_ahead)
{
    const Pending pending = goes_ahead ? self->pending : PENDING_NOTHING;
    g_autoptr(GFile) file = g_steal_pointer(&self->pending_file);
    self->pending = PENDING_NOTHING;
    if (pending == PENDING_OPEN)
        start_opening(self, file);
    else if (pending == PENDING_CLOSE)
        gtk_window_destroy(GTK_WINDOW(self));
}

static void start_saving(EpureWindow *self, GFile *file, bool overwrites);

static void on_conflict_answer(GtkWindow *dialog, int response, EpureWindow *self)
{
    gtk_window_destroy(dialog);
    if (response == GTK_RESPONSE_YES)
        start_saving(self, epure_project_get_file(self->project), true);
    else if (response == GTK_RESPONSE_NO)
        epure_window_save_as(self);
    else
        settle_pending(self, false);
}

static void ask_to_overwrite(EpureWindow *self, const char *cause)
{
    g_autofree char *stem = epure_window_dup_stem(self);
    g_autofree char *question = g_strdup_printf(_("Overwrite “%s”?"), stem);
    GtkDialog *dialog =
        window_ask(GTK_WINDOW(self), question, cause,
                   (Answers){_("_Cancel"), _("Save _As…"), _("_Overwrite"), GTK_RESPONSE_CANCEL});
    g_signal_connect(dialog, "response", G_CALLBACK(on_conflict_answer), self);
}

static void on_saved(GObject *project, GAsyncResult *result, gpointer data)
{
    g_autoptr(Transfer) transfer = data;
    g_autoptr(GError) error = NULL;
    EpureWindow *self = transfer->window;
    const bool is_saved = epure_project_save_finish(self->project, result, &error);
    g_application_release(g_application_get_default());
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG)) {
        ask_to_overwrite(self, error->message);
        return;
    }
    if (is_saved) {
        recent_add(transfer->file);
    } else {
        g_autofree char *name = g_file_get_parse_name(transfer->file);
        g_autofree char *heading = g_strdup_printf(_("“%s” cannot be saved"), name);
        window_complain(GTK_WINDOW(self), heading, document_error_cause(error));
    }
    settle_pending(self, is_saved);
}

static void start_saving(EpureWindow *self, GFile *file, bool overwrites)
{
    g_application_hold(g_application_get_default());
    epure_project_save_async(self->project, file, overwrites, on_saved, transfer_new(self, file));
}

static void save_to(EpureWindow *self, GFile *file)
{
    if (file != NULL)
        start_saving(self, file, false);
    else
        settle_pending(self, false);
}

char *epure_window_dup_stem(EpureWindow *self)
{
    GFile *file = epure_project_get_file(self->project);
    const char *title = epure_project_get_lesson(self->project)->scene->title;
    if (file == NULL)
        return g_strdelimit(g_strdup(*title != '\0' ? title : _("Untitled")), "/\n", '-');
    g_autofree char *base = g_file_get_basename(file);
    char *stem = g_filename_display_name(base);
    char *dot = strrchr(stem, '.');
    if (dot != NULL)
        *dot = '\0';
    return stem;
}

static void choose_project_file(EpureWindow *self, const char *title, const char *suggested,
                                FileChosen chosen)
{
    const FileKind kinds[] = {{_("Epure files"), "epure"}, {NULL, NULL}};
    epure_window_choose_file(self, title, kinds, suggested, chosen);
}

void epure_window_save_as(EpureWindow *self)
{
    g_autofree char *stem = epure_window_dup_stem(self);
    choose_project_file(self, _("Save As"), stem, save_to);
}

void epure_window_save(EpureWindow *self)
{
    if (epure_project_get_file(self->project) != NULL)
        save_to(self, epure_project_get_file(self->project));
    else
        epure_window_save_as(self);
}

static void on_answer(GtkWindow *dialog, int response, EpureWindow *self)
{
    gtk_window_destroy(dialog);
    if (response == GTK_RESPONSE_YES)
        epure_window_save(self);
    else
        settle_pending(self, response == GTK_RESPONSE_NO);
}

static void ask_to_save(EpureWindow *self, Pending pending)
{
    g_autofree char *stem = epure_window_dup_stem(self);
    g_autofree char *question = g_strdup_printf(_("Save the changes to “%s”?"), stem);
    GtkDialog *dialog =
        window_ask(GTK_WINDOW(self), question, _("Changes that are not saved will be lost."),
                   (Answers){_("_Cancel"), _("_Discard"), _("_Save"), GTK_RESPONSE_YES});
    g_signal_connect(dialog, "response", G_CALLBACK(on_answer), self);
    self->pending = pending;
}

void epure_window_open(EpureWindow *self, GFile *file)
{
    if (file == NULL || self->pending != PENDING_NOTHING)
        return;
    if (!epure_project_is_modified(self->project)) {
        start_opening(self, file);
        return;
    }
    g_set_object(&self->pending_file, file);
    ask_to_save(self, PENDING_OPEN);
}

void epure_window_choose_and_open(EpureWindow *self)
{
    choose_project_file(self, _("Open"), NULL, epure_window_open);
}

bool epure_window_ask_before_closing(EpureWindow *self)
{
    if (self->pending == PENDING_NOTHING && epure_project_is_modified(self->project))
        ask_to_save(self, PENDING_CLOSE);
    return self->pending != PENDING_NOTHING;
}
