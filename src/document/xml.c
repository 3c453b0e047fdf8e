#include "document/xml.h"

#include "document/limits.h"
#include "text/encoding.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <string.h>

enum {
    DECLARATION_BYTES = 1024
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlParserCtxt, xmlFreeParserCtxt)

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

static void start_element(gpointer context, const xmlChar *name, const xmlChar *prefix,
                          const xmlChar *uri, int n_namespaces, const xmlChar **namespaces,
                          int n_attributes, int n_defaulted, const xmlChar **attributes)
{
    xmlParserCtxt *parser = context;
    GError **error = parser->_private;
    if (parser->nodeNr < MAX_TAG_NESTING) {
        xmlSAX2StartElementNs(context, name, prefix, uri, n_namespaces, namespaces, n_attributes,
                              n_defaulted, attributes);
        return;
    }
    if (*error == NULL)
        document_fail(error, DOCUMENT_ERROR_LIMIT, parser->input->line,
                      _("the depth of tags within tags is above the limit of %d"), MAX_TAG_NESTING);
    xmlStopParser(parser);
}

static char *declared_encoding(const char *bytes, gsize length)
{
    g_autoptr(GRegex) pattern =
        g_regex_new("<\\?xml\\s[^>]*encoding\\s*=\\s*[\"']([A-Za-z0-9._-]+)", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match_full(pattern, bytes, (gssize)MIN(length, DECLARATION_BYTES), 0, 0, &match,
                              NULL)
               ? g_match_info_fetch(match, 1)
               : NULL;
}

/* The declaration has done its work, and libxml2 would take it only at the very start. Spaces take
 * its place, so that every line keeps its number. */
static void blank_declaration(char *xml)
{
    char *start = xml + strspn(xml, " \t\n");
    while (g_str_has_prefix(start, "<!--") && strstr(start, "-->") != NULL) {
        start = strstr(start, "-->") + strlen("-->");
        start += strspn(start, " \t\n");
    }
    const bool is_declaration =
        g_str_has_prefix(start, "<?xml") && g_ascii_isspace(start[strlen("<?xml")]);
    const char *end = is_declaration ? strchr(start, '>') : NULL;
    for (; end != NULL && end[-1] == '?' && start < end - 1; start++)
        *start = *start == '\n' ? '\n' : ' ';
    if (end != NULL && start == end - 1)
        memset(start, ' ', strlen("?>"));
}

static char *decode(const char *bytes, gsize length, GError **error)
{
    g_autofree char *declared = declared_encoding(bytes, length);
    int line = 1;
    char *xml = text_decode(bytes, length, declared, &line);
    if (xml != NULL)
        blank_declaration(xml);
    else
        document_fail(
            error, DOCUMENT_ERROR_SYNTAX, line,
            _("this line is not text in %s; save the file as UTF-8, or name its code page in the "
              "first line, as in <?xml version=\"1.0\" encoding=\"windows-1250\"?>"),
            declared != NULL ? declared : "UTF-8");
    return xml;
}

xmlDoc *xml_parse(const char *bytes, gsize length, GError **error)
{
    g_autofree char *xml =
        limits_check_size(length, error) ? decode(length > 0 ? bytes : "", length, error) : NULL;
    if (xml == NULL || !limits_check_xml(xml, error))
        return NULL;
    if (xml[strspn(xml, " \t\n")] == '\0') {
        document_fail(error, DOCUMENT_ERROR_SYNTAX, 1, _("the file is empty"));
        return NULL;
    }
    GError *first_error = NULL;
    g_autoptr(xmlParserCtxt) parser = xmlNewParserCtxt();
    parser->_private = &first_error;
    parser->sax->serror = (xmlStructuredErrorFunc)keep_first_error;
    parser->sax->internalSubset = refuse_doctype;
    parser->sax->startElementNs = start_element;
    g_autoptr(xmlDoc) tree =
        xmlCtxtReadMemory(parser, xml, (int)strlen(xml), NULL, "UTF-8",
                          XML_PARSE_NONET | XML_PARSE_BIG_LINES | XML_PARSE_IGNORE_ENC);
    if (first_error == NULL && tree != NULL)
        return g_steal_pointer(&tree);
    if (first_error == NULL)
        document_fail(&first_error, DOCUMENT_ERROR_SYNTAX, 1, _("the file is empty"));
    g_propagate_error(error, first_error);
    return NULL;
}
