/* A document is written in the oldest format that holds it, so that older releases can open it. */
#pragma once

#include "document/element.h"

int document_least_version(const Element *document);
