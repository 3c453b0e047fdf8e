/* Keeps the project's unsaved work where it can be recovered. */
#include "app/epure-project-private.h"

enum {
    DRAFT_DELAY_MS = 500
};

static gboolean keep_draft(gpointer project)
{
    EpureProject *self = project;
    g_autoptr(Element) document = epure_project_dup_document(self);
    self->draft_timer = 0;
    draft_keep(self->draft, document, &self->origin);
    return G_SOURCE_REMOVE;
}

void epure_project_follow_draft(EpureProject *self)
{
    if (self->draft == NULL)
        return;
    if (!epure_project_is_modified(self)) {
        g_clear_handle_id(&self->draft_timer, g_source_remove);
        draft_discard(self->draft);
    } else if (self->draft_timer == 0) {
        self->draft_timer = g_timeout_add(DRAFT_DELAY_MS, keep_draft, self);
    }
}

void epure_project_drop_draft(EpureProject *self)
{
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    if (self->draft != NULL)
        draft_discard(self->draft);
    g_clear_pointer(&self->draft, draft_free);
}

void epure_project_adopt_draft(EpureProject *self, Draft *draft)
{
    epure_project_drop_draft(self);
    self->draft = draft;
    origin_set(&self->origin, draft_get_origin(draft)->file, draft_get_origin(draft)->fingerprint);
    g_clear_pointer(&self->saved, element_free);
    g_signal_emit_by_name(self, "status-changed");
}
