/* How large a document may be. Each limit lies far above real use, and is checked before any work
 * that it would make long. */
#pragma once

#include "document/element.h"

enum {
    MAX_FILE_MEBIBYTES = 4,
    MAX_TAGS = 50000,
    MAX_TAG_NESTING = 16,
    MAX_TAG_ATTRIBUTES = 200,
    MAX_OBJECTS = 1000,
    MAX_CORNERS = 500, /* of one polygon */
    MAX_PARAMETERS = 500,
    MAX_MERIDIAN_POINTS = 10000, /* and pieces, in the whole document */
    MAX_SETTINGS = 1000,         /* captions, notes and the like */
    MAX_TEXT_LENGTH = 10000,
};

bool limits_check_size(gsize bytes, GError **error);
/* Counts in the text what would make libxml2 slow or large. */
bool limits_check_xml(const char *xml, GError **error);
bool limits_check_document(const Element *document, GError **error);
