#include "document/element.h"

#include <glib/gi18n.h>
#include <string.h>

G_DEFINE_QUARK(epure - document - error, document_error)

bool document_fail(GError **error, DocumentError code, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(error, DOCUMENT_ERROR, code, "%d: %s", line, cause);
    return false;
}

int document_error_line(const GError *error)
{
    const guint decimal = 10;
    return error->domain == DOCUMENT_ERROR ? (int)g_ascii_strtoll(error->message, NULL, decimal)
                                           : 0;
}

const char *document_error_cause(const GError *error)
{
    return error->domain == DOCUMENT_ERROR ? strchr(error->message, ' ') + 1 : error->message;
}

char *document_error_describe(const GError *error)
{
    return document_error_line(error) > 0
               ? g_strdup_printf(_("Line %d: %s"), document_error_line(error),
                                 document_error_cause(error))
               : g_strdup(document_error_cause(error));
}

const char *document_error_brief(const GError *error)
{
    const char *cause = document_error_cause(error);
    const char *end = *cause == '<' ? strstr(cause, ">: ") : NULL;
    return end != NULL ? end + strlen(">: ") : cause;
}

Element *element_new(ElementKind kind)
{
    Element *element = g_new0(Element, 1);
    element->kind = kind;
    element->children = g_ptr_array_new_with_free_func((GDestroyNotify)element_free);
    return element;
}

Element *element_copy(const Element *element)
{
    Element *copy = element_new(element->kind);
    copy->line = element->line;
    copy->text = g_strdup(element->text);
    for (int i = 0; i < MAX_FIELDS; i++)
        copy->fields[i] = g_strdup(element->fields[i]);
    for (guint i = 0; i < element_count(element); i++)
        g_ptr_array_add(copy->children, element_copy(element_child(element, i)));
    return copy;
}

void element_free(Element *element)
{
    for (int i = 0; i < MAX_FIELDS; i++)
        g_free(element->fields[i]);
    g_free(element->text);
    g_ptr_array_unref(element->children);
    g_free(element);
}

bool element_equal(const Element *a, const Element *b)
{
    if (a->kind != b->kind || g_strcmp0(a->text, b->text) != 0 ||
        element_count(a) != element_count(b))
        return false;
    for (int i = 0; i < MAX_FIELDS; i++)
        if (g_strcmp0(a->fields[i], b->fields[i]) != 0)
            return false;
    for (guint i = 0; i < element_count(a); i++)
        if (!element_equal(element_child(a, i), element_child(b, i)))
            return false;
    return true;
}

static int field_index(const Element *element, const char *field)
{
    const int index = schema_find_field(element->kind, field);
    g_assert(index >= 0);
    return index;
}

const FieldSpec *element_field_spec(const Element *element, const char *field)
{
    return &schema_element(element->kind)->fields[field_index(element, field)];
}

bool element_has(const Element *element, const char *field)
{
    return element->fields[field_index(element, field)] != NULL;
}

const char *element_get_by_spec(const Element *element, const FieldSpec *spec)
{
    const char *value = element->fields[spec - schema_element(element->kind)->fields];
    return value != NULL ? value : spec->fallback;
}

const char *element_get(const Element *element, const char *field)
{
    return element_get_by_spec(element, element_field_spec(element, field));
}

int element_get_choice(const Element *element, const char *field)
{
    const FieldSpec *spec = element_field_spec(element, field);
    return schema_find_choice(spec, element_get_by_spec(element, spec));
}

void element_set(Element *element, const char *field, const char *value)
{
    char **slot = &element->fields[field_index(element, field)];
    char *copy = g_strdup(value);
    g_free(*slot);
    *slot = copy;
}

void element_set_text(Element *element, const char *text)
{
    g_free(element->text);
    element->text = g_strdup(text);
}

void element_set_number(Element *element, const char *field, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    element_set(element, field, g_ascii_formatd(text, sizeof text, "%.12g", value + 0.0));
}

void element_set_choice(Element *element, const char *field, int choice)
{
    g_auto(GStrv) choices = g_strsplit(element_field_spec(element, field)->choices, " ", -1);
    g_return_if_fail(choice >= 0 && (guint)choice < g_strv_length(choices));
    element_set(element, field, choices[choice]);
}

bool element_is_object(const Element *element)
{
    const ElementKind kind = element->kind;
    return kind == ELEMENT_SURFACE || kind == ELEMENT_PLANE || kind == ELEMENT_LINE ||
           kind == ELEMENT_IMPLICIT || kind == ELEMENT_PATCH || kind == ELEMENT_COMPOUND;
}

Element *element_find(const Element *parent, ElementKind kind)
{
    for (guint i = 0; i < element_count(parent); i++)
        if (element_child(parent, i)->kind == kind)
            return element_child(parent, i);
    return NULL;
}

Element *element_append(Element *parent, ElementKind kind)
{
    Element *child = element_new(kind);
    g_ptr_array_add(parent->children, child);
    return child;
}

void element_remove_all(Element *parent, ElementKind kind)
{
    for (guint i = element_count(parent); i > 0; i--)
        if (element_child(parent, i - 1)->kind == kind)
            g_ptr_array_remove_index(parent->children, i - 1);
}
