/* Changing the project's document, and taking changes back. */
#include "app/epure-project-private.h"
#include "document/evaluate.h"
#include "document/path.h"

static char *dup_chosen_id(EpureProject *self)
{
    const Element *object =
        path_find(history_current(self->history), path_child(PATH_ROOT, self->tools.object));
    return g_strdup(object != NULL && element_is_object(object) ? element_get(object, "id") : "");
}

/* The chosen object stays chosen, wherever the change has put it. */
static void follow_document(EpureProject *self, const char *chosen)
{
    const Element *document = history_current(self->history);
    for (guint i = 0; i < element_count(document); i++)
        if (element_is_object(element_child(document, i)) &&
            g_str_equal(element_get(element_child(document, i), "id"), chosen))
            self->tools.object = i;
    epure_project_rebuild(self);
    epure_project_follow_draft(self);
    g_signal_emit_by_name(self, "document-changed");
    g_signal_emit_by_name(self, "status-changed");
}

bool epure_project_edit(EpureProject *self, const Element *document, gconstpointer gesture,
                        GError **error)
{
    g_return_val_if_fail(self->history != NULL, false);
    if (element_equal(document, history_current(self->history)))
        return true;
    if (!document_check(document, error))
        return false;
    g_autofree char *chosen = dup_chosen_id(self);
    history_change(self->history, document, gesture);
    follow_document(self, chosen);
    return true;
}

void epure_project_end_gesture(EpureProject *self)
{
    if (self->history != NULL)
        history_end_gesture(self->history);
}

void epure_project_cancel_gesture(EpureProject *self, gconstpointer gesture)
{
    g_autofree char *chosen = dup_chosen_id(self);
    if (history_cancel_gesture(self->history, gesture))
        follow_document(self, chosen);
}

void epure_project_commit(EpureProject *self, const Element *document, const char *step_id)
{
    g_autoptr(GError) error = NULL;
    if (!epure_project_edit(self, document, NULL, &error)) {
        g_signal_emit_by_name(self, "failed", document_error_brief(error));
    } else if (step_id != NULL) {
        g_free(self->wanted_step);
        self->wanted_step = g_strdup(step_id);
    }
}

bool epure_project_can_undo(EpureProject *self)
{
    return self->history != NULL && history_can_undo(self->history);
}

bool epure_project_can_redo(EpureProject *self)
{
    return self->history != NULL && history_can_redo(self->history);
}

void epure_project_undo(EpureProject *self)
{
    g_autofree char *chosen = dup_chosen_id(self);
    history_undo(self->history);
    follow_document(self, chosen);
}

void epure_project_redo(EpureProject *self)
{
    g_autofree char *chosen = dup_chosen_id(self);
    history_redo(self->history);
    follow_document(self, chosen);
}
