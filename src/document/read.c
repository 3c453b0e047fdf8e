#include "document/read.h"

#include <glib/gi18n.h>
#include <libxml/parser.h>

enum {
    MAX_FILE_MEBIBYTES = 16
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlParserCtxt, xmlFreeParserCtxt)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlChar, xmlFree)

static bool read_element(const xmlNode *node, Element *element, GError **error);

static int line_of(const xmlNode *node)
{
    return (int)CLAMP(xmlGetLineNo(node), 1, G_MAXINT);
}

static bool check_choice(const Element *element, const FieldSpec *field, const char *value,
                         GError **error)
{
    if (field->type != FIELD_CHOICE || schema_find_choice(field, value) >= 0)
        return true;
    g_auto(GStrv) choices = g_strsplit(field->choices, " ", -1);
    g_autofree char *listed = g_strjoinv(", ", choices);
    return document_fail(error, DOCUMENT_ERROR_VALUE, element->line,
                         _("“%s” is “%s”, but must be one of: %s"), field->name, value, listed);
}

static bool read_fields(const xmlNode *node, Element *element, GError **error)
{
    const ElementSpec *spec = schema_element(element->kind);
    for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next) {
        const char *name = (const char *)attribute->name;
        const int index = attribute->ns == NULL ? schema_find_field(element->kind, name) : -1;
        if (index < 0)
            return document_fail(error, DOCUMENT_ERROR_STRUCTURE, element->line,
                                 _("<%s> has no attribute “%s”"), spec->tag, name);
        g_autoptr(xmlChar) value = xmlGetProp(node, attribute->name);
        element_set(element, name, (const char *)value);
        if (!check_choice(element, &spec->fields[index], (const char *)value, error))
            return false;
    }
    for (int i = 0; i < schema_count_fields(element->kind); i++)
        if (element->fields[i] == NULL && spec->fields[i].fallback == NULL)
            return document_fail(error, DOCUMENT_ERROR_STRUCTURE, element->line,
                                 _("<%s> needs the attribute “%s”"), spec->tag,
                                 spec->fields[i].name);
    return true;
}

static bool read_child_element(const xmlNode *node, Element *parent, GError **error)
{
    const char *tag = (const char *)node->name;
    const char *parent_tag = schema_element(parent->kind)->tag;
    ElementKind kind = ELEMENT_EPURE;
    if (!schema_find_child(parent->kind, tag, &kind))
        return document_fail(error, DOCUMENT_ERROR_STRUCTURE, line_of(node),
                             _("<%s> does not belong in <%s>"), tag, parent_tag);
    if (schema_element(kind)->is_single && element_find(parent, kind) != NULL)
        return document_fail(error, DOCUMENT_ERROR_STRUCTURE, line_of(node),
                             _("<%s> may have only one <%s>"), parent_tag, tag);
    return read_element(node, element_append(parent, kind), error);
}

static bool read_child(const xmlNode *node, Element *parent, GError **error)
{
    const ElementSpec *spec = schema_element(parent->kind);
    if (node->type == XML_ELEMENT_NODE)
        return read_child_element(node, parent, error);
    if (node->type == XML_COMMENT_NODE && !spec->holds_text)
        element_append(parent, ELEMENT_COMMENT)->text = g_strdup((const char *)node->content);
    const bool is_text = node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE;
    if (is_text && !spec->holds_text && !xmlIsBlankNode(node))
        return document_fail(error, DOCUMENT_ERROR_STRUCTURE, line_of(node),
                             _("<%s> cannot hold text"), spec->tag);
    return true;
}

static bool read_element(const xmlNode *node, Element *element, GError **error)
{
    element->line = line_of(node);
    if (!read_fields(node, element, error))
        return false;
    for (const xmlNode *child = node->children; child; child = child->next)
        if (!read_child(child, element, error))
            return false;
    if (schema_element(element->kind)->holds_text) {
        g_autoptr(xmlChar) text = xmlNodeGetContent(node);
        element->text = g_strdup((const char *)text);
    }
    return true;
}

/* The version comes first: a newer file should be called newer, not malformed. */
static bool check_root(const xmlNode *root, GError **error)
{
    const guint decimal = 10;
    if (!xmlStrEqual(root->name, BAD_CAST "epure"))
        return document_fail(error, DOCUMENT_ERROR_STRUCTURE, line_of(root),
                             _("this is not an Epure file: it starts with <%s>, not <epure>"),
                             (const char *)root->name);
    g_autoptr(xmlChar) text = xmlGetProp(root, BAD_CAST "version");
    guint64 version = FORMAT_VERSION;
    if (text != NULL &&
        !g_ascii_string_to_unsigned(g_strstrip((char *)text), decimal, 1, G_MAXINT, &version, NULL))
        return document_fail(error, DOCUMENT_ERROR_VERSION, line_of(root),
                             _("the format version “%s” is not a whole number from 1 up"),
                             (const char *)text);
    if (version > FORMAT_VERSION)
        return document_fail(error, DOCUMENT_ERROR_VERSION, line_of(root),
                             _("the file has format version %d and needs a newer Epure; this one "
                               "reads up to version %d"),
                             (int)version, FORMAT_VERSION);
    return true;
}

/* libxml2 passes its callbacks the parser, whose `_private` is the GError to fill. */
static void keep_first_error(gpointer parser, xmlError *report)
{
    GError **error = ((xmlParserCtxt *)parser)->_private;
    if (*error != NULL || report->level < XML_ERR_ERROR)
        return;
    g_autofree char *cause = g_utf8_make_valid(report->message != NULL ? report->message : "", -1);
    document_fail(error, DOCUMENT_ERROR_SYNTAX, MAX(report->line, 1), _("the XML is broken: %s"),
                  g_strstrip(g_strdelimit(cause, "\n", ' ')));
}

static void refuse_doctype(gpointer context, const xmlChar *name, const xmlChar *external,
                           const xmlChar *system)
{
    xmlParserCtxt *parser = context;
    GError **error = parser->_private;
    if (*error == NULL)
        document_fail(error, DOCUMENT_ERROR_SYNTAX, parser->input->line,
                      _("an Epure file cannot have a DOCTYPE"));
    xmlStopParser(parser);
}

static xmlDoc *parse_xml(const char *xml, gsize length, GError **error)
{
    GError *first_error = NULL;
    g_autoptr(xmlParserCtxt) parser = xmlNewParserCtxt();
    parser->_private = &first_error;
    parser->sax->serror = (xmlStructuredErrorFunc)keep_first_error;
    parser->sax->internalSubset = refuse_doctype;
    g_autoptr(xmlDoc) tree = xmlCtxtReadMemory(parser, xml, (int)length, NULL, NULL,
                                               XML_PARSE_NONET | XML_PARSE_BIG_LINES);
    if (first_error != NULL) {
        g_propagate_error(error, first_error);
        return NULL;
    }
    if (tree == NULL)
        document_fail(error, DOCUMENT_ERROR_SYNTAX, 1, _("the file is empty"));
    return g_steal_pointer(&tree);
}

Element *document_parse(const char *xml, gsize length, GError **error)
{
    if (length > (gsize)MAX_FILE_MEBIBYTES << 20) {
        document_fail(error, DOCUMENT_ERROR_SYNTAX, 1, _("the file is larger than %d MiB"),
                      MAX_FILE_MEBIBYTES);
        return NULL;
    }
    g_autoptr(xmlDoc) tree = parse_xml(length > 0 ? xml : "", length, error);
    if (tree == NULL)
        return NULL;
    const xmlNode *root = xmlDocGetRootElement(tree);
    g_autoptr(Element) document = element_new(ELEMENT_EPURE);
    /* Comments around the root move inside it, so that saving keeps them. */
    for (const xmlNode *node = tree->children; node; node = node->next) {
        if (node == root && !(check_root(root, error) && read_element(root, document, error)))
            return NULL;
        if (node->type == XML_COMMENT_NODE)
            element_append(document, ELEMENT_COMMENT)->text = g_strdup((const char *)node->content);
    }
    return g_steal_pointer(&document);
}

Element *document_read(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, error);
    if (stream == NULL)
        return NULL;
    const gsize room = ((gsize)MAX_FILE_MEBIBYTES << 20) + 1;
    g_autofree char *xml = g_malloc(room);
    gsize length = 0;
    if (!g_input_stream_read_all(G_INPUT_STREAM(stream), xml, room, &length, cancellable, error))
        return NULL;
    return document_parse(xml, length, error);
}
