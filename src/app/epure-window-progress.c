/* Shows that long work is under way, and lets the user cancel it. */
#include "app/epure-window-private.h"
#include "app/examples.h"

#include <glib/gi18n.h>

enum {
    TICK_MS = 100,
    PATIENCE_MS = 500, /* shorter work is not shown */
};

static gboolean on_tick(gpointer window)
{
    EpureWindow *self = window;
    const GTimeSpan spent = g_get_monotonic_time() - self->busy_since;
    gtk_widget_set_visible(self->busy, spent >= PATIENCE_MS * G_TIME_SPAN_MILLISECOND);
    gtk_progress_bar_set_text(
        self->progress,
        phrase_printf(_("Working for %d s…"), (int)(spent / G_TIME_SPAN_SECOND)).text);
    gtk_progress_bar_pulse(self->progress);
    return G_SOURCE_CONTINUE;
}

void epure_window_show_progress(EpureWindow *self)
{
    if (!epure_project_is_busy(self->project) && self->exports == 0) {
        g_clear_handle_id(&self->progress_timer, g_source_remove);
        gtk_widget_set_visible(self->busy, FALSE);
    } else if (self->progress_timer == 0) {
        self->busy_since = g_get_monotonic_time();
        self->progress_timer = g_timeout_add(TICK_MS, on_tick, self);
    }
}

void epure_window_cancel_work(EpureWindow *self)
{
    g_autoptr(GCancellable) exporting = g_steal_pointer(&self->exporting);
    g_autoptr(GFile) example = examples_dup_first();
    self->exporting = g_cancellable_new();
    g_cancellable_cancel(exporting);
    epure_project_cancel(self->project);
    if (epure_project_get_lesson(self->project) == NULL)
        epure_window_open(self, example);
}
