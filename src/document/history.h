/* Undo and redo, without limit. Each entry is a whole document. */
#pragma once

#include "document/element.h"

typedef struct History History;

History *history_new(const Element *document);
void history_free(History *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(History, history_free)

const Element *history_current(const History *history);

/* Changes in a row with the same `gesture`, which only names it, are one entry. A change whose
 * gesture is NULL is an entry by itself. */
void history_change(History *history, const Element *document, gconstpointer gesture);
void history_end_gesture(History *history);
/* As if the gesture had not begun. False if it is not the one under way. */
bool history_cancel_gesture(History *history, gconstpointer gesture);

bool history_can_undo(const History *history);
bool history_can_redo(const History *history);
void history_undo(History *history);
void history_redo(History *history);
