/* A copy of unsaved work in the user's state folder, which outlasts a process that is killed. A
 * lock on it tells that its owner is alive. */
#pragma once

#include "document/element.h"

#include <gio/gio.h>

/* Where a document came from. Both are NULL for one that has no file. */
typedef struct {
    GFile *file;
    char *fingerprint;
} Origin;

void origin_set(Origin *origin, GFile *file, const char *fingerprint);

typedef struct Draft Draft;

/* Nothing is written until something is kept. */
Draft *draft_new(void);
/* Waits for the disk, and leaves what is kept to whoever comes next. */
void draft_free(Draft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Draft, draft_free)

/* These two return at once, and are done in order on another thread. */
void draft_keep(Draft *draft, const Element *document, const Origin *origin);
void draft_discard(Draft *draft);

/* Those (Draft) that no process owns. They now belong to this one. */
GPtrArray *drafts_take_abandoned(void);
/* Of a draft that was abandoned. */
GFile *draft_get_file(const Draft *draft);
const Origin *draft_get_origin(const Draft *draft);
