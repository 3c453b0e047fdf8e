/* XML to document. Reading checks the structure; evaluate.h checks the values. */
#pragma once

#include "document/element.h"

#include <gio/gio.h>

Element *document_parse(const char *xml, gsize length, GError **error);
Element *document_read(GFile *file, GCancellable *cancellable, GError **error);
