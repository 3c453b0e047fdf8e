/* Bytes to a libxml2 tree, within the limits, and with no DTD, entity or network. */
#pragma once

#include <glib.h>
#include <libxml/tree.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlChar, xmlFree)

xmlDoc *xml_parse(const char *bytes, gsize length, GError **error);
