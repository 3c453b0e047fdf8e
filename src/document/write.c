#include "document/write.h"

#include "document/version.h"

#include <libxml/tree.h>

/* XML has no way to write most control characters, or U+FFFE and U+FFFF, so they become spaces. */
static xmlChar *writable_text(const char *text)
{
    g_autofree char *copy = g_utf8_make_valid(text != NULL ? text : "", -1);
    for (char *c = copy; *c != '\0'; c++)
        if ((guchar)*c < ' ' && *c != '\n' && *c != '\t' && *c != '\r')
            *c = ' ';
    GString *writable = g_string_new(copy);
    g_string_replace(writable, "\xEF\xBF\xBE", " ", 0);
    g_string_replace(writable, "\xEF\xBF\xBF", " ", 0);
    return (xmlChar *)g_string_free(writable, FALSE);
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
    xmlNode *root = node_of(tree, document);
    g_autofree char *version = g_strdup_printf("%d", document_least_version(document));
    xmlSetProp(root, BAD_CAST "version", BAD_CAST version);
    xmlDocSetRootElement(tree, root);
    xmlChar *xml = NULL;
    int length = 0;
    xmlDocDumpFormatMemoryEnc(tree, &xml, &length, "UTF-8", TRUE);
    xmlFreeDoc(tree);
    return g_bytes_new_with_free_func(xml, (gsize)length, xmlFree, xml);
}

bool document_write(const Element *document, GFile *file, GError **error)
{
    g_autoptr(GBytes) xml = document_to_xml(document);
    return file_replace(file, xml, error);
}
