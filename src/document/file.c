#include "document/file.h"

#include "document/limits.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>

enum {
    NEW_FILE_MODE = 0666
};

GBytes *file_load(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, error);
    if (stream == NULL)
        return NULL;
    const gsize room = ((gsize)MAX_FILE_MEBIBYTES << 20) + 1;
    g_autofree char *bytes = g_malloc(room);
    gsize length = 0;
    if (!g_input_stream_read_all(G_INPUT_STREAM(stream), bytes, room, &length, cancellable,
                                 error) ||
        !limits_check_size(length, error))
        return NULL;
    return g_bytes_new(bytes, length);
}

/* GIO falls back to writing in place when it cannot make a temporary file, so local files are
 * renamed into place here. A link stays a link, and the file keeps its permissions. */
static bool replace_local(const char *path, GBytes *contents, GError **error)
{
    g_autofree char *target = realpath(path, NULL);
    GStatBuf status = {.st_mode = NEW_FILE_MODE};
    if (target != NULL && (g_stat(target, &status) != 0 || g_access(target, W_OK) != 0)) {
        g_set_error_literal(error, G_IO_ERROR, g_io_error_from_errno(errno), g_strerror(errno));
        return false;
    }
    gsize length = 0;
    const char *data = g_bytes_get_data(contents, &length);
    const bool is_device = target != NULL && !S_ISREG(status.st_mode);
    const GFileSetContentsFlags flags =
        is_device ? G_FILE_SET_CONTENTS_NONE
                  : G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE;
    return g_file_set_contents_full(target != NULL ? target : path, data, (gssize)length, flags,
                                    (int)(status.st_mode & ~(mode_t)S_IFMT), error);
}

bool file_replace(GFile *file, GBytes *contents, GError **error)
{
    if (g_file_is_native(file))
        return replace_local(g_file_peek_path(file), contents, error);
    return g_file_replace_contents(file, g_bytes_get_data(contents, NULL),
                                   g_bytes_get_size(contents), NULL, FALSE, G_FILE_CREATE_NONE,
                                   NULL, NULL, error);
}

char *file_fingerprint(GBytes *contents)
{
    return g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, contents);
}

bool file_replace_known(GFile *file, const char *known, GBytes *contents, GError **error)
{
    const bool is_checked = known != NULL && g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE,
                                                                    NULL) == G_FILE_TYPE_REGULAR;
    g_autoptr(GBytes) present = is_checked ? file_load(file, NULL, NULL) : NULL;
    g_autofree char *found = present != NULL ? file_fingerprint(present) : NULL;
    if (!is_checked ||
        (present != NULL && (g_str_equal(found, known) || g_bytes_equal(present, contents))))
        return file_replace(file, contents, error);
    g_set_error_literal(
        error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
        _("Another program has changed the file since it was opened or saved here."));
    return false;
}
