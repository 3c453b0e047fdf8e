/* The examples that come with the program, whose words it can translate. */
#pragma once

#include "document/element.h"

/* Whether the file is one of them, byte for byte. Any other file's words are the user's own. */
bool example_is_bundled(const char *path);

/* Puts an example's title and names into the user's language. */
void example_translate(Element *document);
