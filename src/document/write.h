/* Document to XML. */
#pragma once

#include "document/element.h"
#include "document/file.h"

#include <gio/gio.h>

GBytes *document_to_xml(const Element *document);

bool document_write(const Element *document, GFile *file, GError **error);
