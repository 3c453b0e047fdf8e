/* Document to XML. */
#pragma once

#include "document/element.h"

#include <gio/gio.h>

GBytes *document_to_xml(const Element *document);

/* Puts `contents` in place of the file in one step: a failure leaves an earlier file whole. */
bool file_replace(GFile *file, GBytes *contents, GError **error);

bool document_write(const Element *document, GFile *file, GError **error);
