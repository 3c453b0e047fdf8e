#include "document/read.h"

#include "document/file.h"
#include "document/limits.h"
#include "document/xml.h"
#include "text/spelling.h"

#include <glib/gi18n.h>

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
    Speller speller = speller_for(value);
    for (char **choice = choices; *choice != NULL; choice++)
        speller_offer(&speller, *choice);
    g_autofree char *cause = speller_explain(&speller, _("“%s” is “%s”, but must be one of: %s"),
                                             field->name, value, listed);
    return document_fail(error, DOCUMENT_ERROR_VALUE, element->line, "%s", cause);
}

static bool fail_attribute(const Element *element, const char *name, GError **error)
{
    const ElementSpec *spec = schema_element(element->kind);
    Speller speller = speller_for(name);
    for (int i = 0; i < schema_count_fields(element->kind); i++)
        speller_offer(&speller, spec->fields[i].name);
    g_autofree char *cause =
        speller_explain(&speller, _("<%s> has no attribute “%s”"), spec->tag, name);
    return document_fail(error, DOCUMENT_ERROR_STRUCTURE, element->line, "%s", cause);
}

static bool fail_tag(const xmlNode *node, ElementKind parent, GError **error)
{
    Speller speller = speller_for((const char *)node->name);
    for (ElementKind kind = 0; kind < N_ELEMENT_KINDS; kind++)
        if (schema_element(kind)->parent == parent)
            speller_offer(&speller, schema_element(kind)->tag);
    g_autofree char *cause = speller_explain(&speller, _("<%s> does not belong in <%s>"),
                                             speller.word, schema_element(parent)->tag);
    return document_fail(error, DOCUMENT_ERROR_STRUCTURE, line_of(node), "%s", cause);
}

static bool read_fields(const xmlNode *node, Element *element, GError **error)
{
    const ElementSpec *spec = schema_element(element->kind);
    for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next) {
        const char *name = (const char *)attribute->name;
        const int index = attribute->ns == NULL ? schema_find_field(element->kind, name) : -1;
        if (index < 0)
            return fail_attribute(element, name, error);
        g_autoptr(xmlChar) value = xmlGetProp(node, attribute->name);
        if (spec->fields[index].type == FIELD_CHOICE)
            g_strstrip((char *)value);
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
        return fail_tag(node, parent->kind, error);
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

Element *document_parse(const char *xml, gsize length, GError **error)
{
    g_autoptr(xmlDoc) tree = xml_parse(xml, length, error);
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
    /* Writing works the version out afresh, so it must not tell two documents apart. */
    element_set_number(document, "version", FIRST_FORMAT_VERSION);
    return limits_check_document(document, error) ? g_steal_pointer(&document) : NULL;
}

Element *document_read(GFile *file, GCancellable *cancellable, GError **error)
{
    g_autoptr(GBytes) xml = file_load(file, cancellable, error);
    return xml != NULL ? document_parse(g_bytes_get_data(xml, NULL), g_bytes_get_size(xml), error)
                       : NULL;
}
