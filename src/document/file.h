/* Loads and replaces whole files. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* Stops reading at the limit of size, and then fails. */
GBytes *file_load(GFile *file, GCancellable *cancellable, GError **error);

/* Puts `contents` in place of the file in one step: a failure leaves an earlier file whole. */
bool file_replace(GFile *file, GBytes *contents, GError **error);

/* Tells one content from another, which dates do not. */
char *file_fingerprint(GBytes *contents);

/* As file_replace(), but fails with G_IO_ERROR_WRONG_ETAG if the file holds something else than
 * the `known` fingerprint says. NULL is any content. */
bool file_replace_known(GFile *file, const char *known, GBytes *contents, GError **error);
