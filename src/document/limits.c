#include "document/limits.h"

#include "text/encoding.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    int objects, parameters, points, settings;
} Census;

bool limits_check_size(gsize bytes, GError **error)
{
    return bytes <= (gsize)MAX_FILE_MEBIBYTES << 20 ||
           document_fail(error, DOCUMENT_ERROR_LIMIT, 1, _("the file is larger than %d MiB"),
                         MAX_FILE_MEBIBYTES);
}

/* libxml2 would copy the whole comment again for each “--” in it. Moves `end` past a comment or a
 * CDATA section that begins at `start`. */
static bool check_comment(const char *xml, const char *start, const char **end, GError **error)
{
    const bool is_comment = strncmp(start, "<!--", strlen("<!--")) == 0;
    if (!is_comment && strncmp(start, "<![CDATA[", strlen("<![CDATA[")) != 0)
        return true;
    const char *close = strstr(start + strlen("<!--"), is_comment ? "--" : "]]>");
    *end = close != NULL ? close : start + strlen(start);
    return close == NULL || close[2] == '>' ||
           document_fail(error, DOCUMENT_ERROR_SYNTAX, text_line_at(xml, close), "%s",
                         _("a comment cannot hold two hyphens in a row"));
}

bool limits_check_xml(const char *xml, GError **error)
{
    int tags = 0, attributes = 0;
    const char *checked = xml; /* comments are sound up to here */
    for (const char *c = strpbrk(xml, "<="); c != NULL; c = strpbrk(c + 1, "<=")) {
        const char after = c[1 + strspn(c + 1, " \t\n")];
        tags += *c == '<';
        attributes = *c == '<' ? 0 : attributes + (after == '"' || after == '\'');
        if (c >= checked && !check_comment(xml, c, &checked, error))
            return false;
        if (tags > MAX_TAGS)
            return document_fail(error, DOCUMENT_ERROR_LIMIT, text_line_at(xml, c),
                                 _("the number of tags is above the limit of %d"), MAX_TAGS);
        if (attributes > MAX_TAG_ATTRIBUTES)
            return document_fail(error, DOCUMENT_ERROR_LIMIT, text_line_at(xml, c),
                                 _("the number of attributes in one tag is above the limit of %d"),
                                 MAX_TAG_ATTRIBUTES);
    }
    return true;
}

static bool is_too_long(const char *text)
{
    return text != NULL && g_utf8_strlen(text, -1) > MAX_TEXT_LENGTH;
}

static bool count_element(const Element *element, Census *census, GError **error)
{
    const ElementKind parent = schema_element(element->kind)->parent;
    const int line = element->line;
    if (element_is_object(element) && ++census->objects > MAX_OBJECTS)
        return document_fail(error, DOCUMENT_ERROR_LIMIT, line,
                             _("the number of objects is above the limit of %d"), MAX_OBJECTS);
    if (element->kind == ELEMENT_PARAM && ++census->parameters > MAX_PARAMETERS)
        return document_fail(error, DOCUMENT_ERROR_LIMIT, line,
                             _("the number of parameters is above the limit of %d"),
                             MAX_PARAMETERS);
    if ((parent == ELEMENT_MERIDIAN || parent == ELEMENT_SPLINE) &&
        element->kind != ELEMENT_SPLINE && ++census->points > MAX_MERIDIAN_POINTS)
        return document_fail(
            error, DOCUMENT_ERROR_LIMIT, line,
            _("the number of points and pieces of meridians is above the limit of %d"),
            MAX_MERIDIAN_POINTS);
    if (element->kind >= ELEMENT_LESSON && ++census->settings > MAX_SETTINGS)
        return document_fail(
            error, DOCUMENT_ERROR_LIMIT, line,
            _("the number of captions, notes and other settings is above the limit of %d"),
            MAX_SETTINGS);
    bool is_long = element->kind != ELEMENT_COMMENT && is_too_long(element->text);
    for (int i = 0; i < MAX_FIELDS; i++)
        is_long = is_long || is_too_long(element->fields[i]);
    if (is_long)
        return document_fail(error, DOCUMENT_ERROR_LIMIT, line,
                             _("the length of a text is above the limit of %d"), MAX_TEXT_LENGTH);
    for (guint i = 0; i < element_count(element); i++)
        if (!count_element(element_child(element, i), census, error))
            return false;
    return true;
}

bool limits_check_document(const Element *document, GError **error)
{
    return count_element(document, &(Census){0}, error);
}
