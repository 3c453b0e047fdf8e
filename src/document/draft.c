#include "document/draft.h"

#include "document/write.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

enum {
    FOLDER_MODE = 0700,
    FILE_MODE = 0600
};

/* NAME.epure is the document. NAME.epure.origin is locked, and has a line for the origin's URI and
 * one for its fingerprint. */
struct Draft {
    GFile *file;
    char *lock_path;
    int lock; /* a descriptor, or −1 */
    Origin origin;
    GThreadPool *writer;
};

typedef struct {
    Element *document; /* NULL to discard */
    char *origin;
} Order;

void origin_set(Origin *origin, GFile *file, const char *fingerprint)
{
    g_set_object(&origin->file, file);
    g_free(origin->fingerprint);
    origin->fingerprint = g_strdup(file != NULL ? fingerprint : NULL);
}

static char *folder_path(void)
{
    return g_build_filename(g_get_user_state_dir(), "epure", "unsaved", NULL);
}

static void unlock(Draft *draft)
{
    if (draft->lock >= 0)
        g_close(draft->lock, NULL);
    draft->lock = -1;
}

static bool lock(Draft *draft)
{
    g_autofree char *folder = folder_path();
    if (draft->lock >= 0)
        return true;
    g_mkdir_with_parents(folder, FOLDER_MODE);
    draft->lock = g_open(draft->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, FILE_MODE);
    if (draft->lock >= 0 && flock(draft->lock, LOCK_EX | LOCK_NB) != 0)
        unlock(draft);
    return draft->lock >= 0;
}

static bool write_origin(Draft *draft, const char *origin)
{
    const size_t length = strlen(origin);
    return lock(draft) && pwrite(draft->lock, origin, length, 0) == (ssize_t)length &&
           ftruncate(draft->lock, (off_t)length) == 0;
}

static void carry_out(gpointer data, gpointer owner)
{
    g_autofree Order *order = data;
    g_autoptr(Element) document = order->document;
    g_autofree char *origin = order->origin;
    Draft *draft = owner;
    if (document != NULL &&
        !(write_origin(draft, origin) && document_write(document, draft->file, NULL))) {
        g_message("Unsaved work cannot be kept in %s", g_file_peek_path(draft->file));
    } else if (document == NULL && draft->lock >= 0) {
        g_file_delete(draft->file, NULL, NULL);
        g_unlink(draft->lock_path);
        unlock(draft);
    }
}

static Draft *draft_named(const char *name)
{
    g_autofree char *folder = folder_path();
    Draft *draft = g_new0(Draft, 1);
    draft->file = g_file_new_build_filename(folder, name, NULL);
    draft->lock_path = g_strconcat(g_file_peek_path(draft->file), ".origin", NULL);
    draft->lock = -1;
    draft->writer = g_thread_pool_new(carry_out, draft, 1, FALSE, NULL);
    return draft;
}

Draft *draft_new(void)
{
    g_autofree char *unique = g_uuid_string_random();
    g_autofree char *name = g_strconcat(unique, ".epure", NULL);
    return draft_named(name);
}

void draft_free(Draft *draft)
{
    g_thread_pool_free(draft->writer, FALSE, TRUE);
    unlock(draft);
    origin_set(&draft->origin, NULL, NULL);
    g_object_unref(draft->file);
    g_free(draft->lock_path);
    g_free(draft);
}

void draft_keep(Draft *draft, const Element *document, const Origin *origin)
{
    g_autofree char *uri = origin->file != NULL ? g_file_get_uri(origin->file) : NULL;
    const Order order = {element_copy(document),
                         uri != NULL ? g_strconcat(uri, "\n", origin->fingerprint, NULL)
                                     : g_strdup("")};
    g_thread_pool_push(draft->writer, g_memdup2(&order, sizeof order), NULL);
}

void draft_discard(Draft *draft)
{
    g_thread_pool_push(draft->writer, g_new0(Order, 1), NULL);
}

static void read_origin(Draft *draft)
{
    g_autofree char *text = NULL;
    char *second_line =
        g_file_get_contents(draft->lock_path, &text, NULL, NULL) ? strchr(text, '\n') : NULL;
    if (second_line == NULL)
        return;
    *second_line++ = '\0';
    g_autoptr(GFile) file = g_file_new_for_uri(text);
    origin_set(&draft->origin, file, second_line);
}

GPtrArray *drafts_take_abandoned(void)
{
    g_autofree char *folder = folder_path();
    g_autoptr(GDir) directory = g_dir_open(folder, 0, NULL);
    GPtrArray *drafts = g_ptr_array_new_with_free_func((GDestroyNotify)draft_free);
    for (const char *name; directory != NULL && (name = g_dir_read_name(directory)) != NULL;) {
        g_autoptr(Draft) draft = g_str_has_suffix(name, ".epure") ? draft_named(name) : NULL;
        if (draft == NULL || !lock(draft))
            continue;
        read_origin(draft);
        g_ptr_array_add(drafts, g_steal_pointer(&draft));
    }
    return drafts;
}

GFile *draft_get_file(const Draft *draft)
{
    return draft->file;
}

const Origin *draft_get_origin(const Draft *draft)
{
    return &draft->origin;
}
