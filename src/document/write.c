#include "document/write.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <libxml/tree.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    NEW_FILE_MODE = 0666
};

/* XML has no way to write most control characters, so they become spaces. */
static xmlChar *writable_text(const char *text)
{
    char *copy = g_utf8_make_valid(text != NULL ? text : "", -1);
    for (char *c = copy; *c != '\0'; c++)
        if ((guchar)*c < ' ' && *c != '\n' && *c != '\t' && *c != '\r')
            *c = ' ';
    return (xmlChar *)copy;
}

static xmlNode *node_of(xmlDoc *tree, const Element *element)
{
    const ElementSpec *spec = schema_element(element->kind);
    g_autofree xmlChar *text = writable_text(element->text);
    if (element->kind == ELEMENT_COMMENT)
        return xmlNewDocComment(tree, text);

    xmlNode *node =
        xmlNewDocRawNode(tree, NULL, BAD_CAST spec->tag, spec->holds_text ? text : NULL);
    for (int i = 0; i < MAX_FIELDS; i++) {
        if (element->fields[i] == NULL)
            continue;
        g_autofree xmlChar *value = writable_text(element->fields[i]);
        xmlNewProp(node, BAD_CAST spec->fields[i].name, value);
    }
    for (guint i = 0; i < element_count(element); i++)
        xmlAddChild(node, node_of(tree, element_child(element, i)));
    return node;
}

GBytes *document_to_xml(const Element *document)
{
    xmlDoc *tree = xmlNewDoc(BAD_CAST "1.0");
    xmlDocSetRootElement(tree, node_of(tree, document));
    xmlChar *xml = NULL;
    int length = 0;
    xmlDocDumpFormatMemoryEnc(tree, &xml, &length, "UTF-8", TRUE);
    xmlFreeDoc(tree);
    return g_bytes_new_with_free_func(xml, (gsize)length, xmlFree, xml);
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

bool document_write(const Element *document, GFile *file, GError **error)
{
    g_autoptr(GBytes) xml = document_to_xml(document);
    return file_replace(file, xml, error);
}
