#include "document/history.h"

struct History {
    GPtrArray *entries; /* Element */
    guint place;
    gconstpointer gesture;
    Element *draft; /* what the gesture has made so far; NULL between gestures */
};

History *history_new(const Element *document)
{
    History *history = g_new0(History, 1);
    history->entries = g_ptr_array_new_with_free_func((GDestroyNotify)element_free);
    g_ptr_array_add(history->entries, element_copy(document));
    return history;
}

void history_free(History *history)
{
    g_ptr_array_unref(history->entries);
    g_clear_pointer(&history->draft, element_free);
    g_free(history);
}

const Element *history_current(const History *history)
{
    return history->draft != NULL ? history->draft
                                  : g_ptr_array_index(history->entries, history->place);
}

static bool draft_differs(const History *history)
{
    return history->draft != NULL &&
           !element_equal(history->draft, g_ptr_array_index(history->entries, history->place));
}

void history_end_gesture(History *history)
{
    if (draft_differs(history)) {
        g_ptr_array_set_size(history->entries, (gint)++history->place);
        g_ptr_array_add(history->entries, g_steal_pointer(&history->draft));
    }
    g_clear_pointer(&history->draft, element_free);
    history->gesture = NULL;
}

void history_change(History *history, const Element *document, gconstpointer gesture)
{
    Element *copy = element_copy(document);
    if (gesture != history->gesture)
        history_end_gesture(history);
    g_clear_pointer(&history->draft, element_free);
    history->draft = copy;
    history->gesture = gesture;
    if (gesture == NULL)
        history_end_gesture(history);
}

bool history_cancel_gesture(History *history, gconstpointer gesture)
{
    if (history->draft == NULL || gesture != history->gesture)
        return false;
    g_clear_pointer(&history->draft, element_free);
    history->gesture = NULL;
    return true;
}

bool history_can_undo(const History *history)
{
    return history->place > 0 || draft_differs(history);
}

bool history_can_redo(const History *history)
{
    return history->place + 1 < history->entries->len && !draft_differs(history);
}

void history_undo(History *history)
{
    history_end_gesture(history);
    history->place -= history_can_undo(history);
}

void history_redo(History *history)
{
    history_end_gesture(history);
    history->place += history_can_redo(history);
}
