/* A document is a tree of elements whose fields hold text exactly as the user typed it. */
#pragma once

#include "document/schema.h"

#define DOCUMENT_ERROR (document_error_quark())
GQuark document_error_quark(void);

/* The message of each starts with the line and a colon. */
typedef enum {
    DOCUMENT_ERROR_SYNTAX,
    DOCUMENT_ERROR_STRUCTURE,
    DOCUMENT_ERROR_VALUE,
    DOCUMENT_ERROR_VERSION,
    DOCUMENT_ERROR_LIMIT,
} DocumentError;

/* Sets `error` and returns false. */
bool document_fail(GError **error, DocumentError code, int line, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* The line that a DOCUMENT_ERROR names, and its message without it. Other errors have line 0. */
int document_error_line(const GError *error);
const char *document_error_cause(const GError *error);
/* The message as the window shows it. */
char *document_error_describe(const GError *error);
/* The cause without the element and the field that it quotes, for showing beside that field. */
const char *document_error_brief(const GError *error);

typedef struct {
    ElementKind kind;
    int line;                 /* in the file that it was read from, or 0 */
    char *fields[MAX_FIELDS]; /* in the schema's order; NULL where omitted */
    char *text;
    GPtrArray *children; /* Element */
} Element;

Element *element_new(ElementKind kind);
Element *element_copy(const Element *element);
void element_free(Element *element);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Element, element_free)

/* Whether the two hold the same, wherever they were read from. */
bool element_equal(const Element *a, const Element *b);

const FieldSpec *element_field_spec(const Element *element, const char *field);
bool element_has(const Element *element, const char *field);
/* The field as typed, or what it means when omitted. */
const char *element_get(const Element *element, const char *field);
int element_get_choice(const Element *element, const char *field);
/* As element_get(), for a field that element_field_spec() has found. */
const char *element_get_by_spec(const Element *element, const FieldSpec *spec);

/* NULL omits the field. */
void element_set(Element *element, const char *field, const char *value);
void element_set_text(Element *element, const char *text);
void element_set_number(Element *element, const char *field, double value);
void element_set_choice(Element *element, const char *field, int choice);

/* Whether the element is one of a scene's objects. */
bool element_is_object(const Element *element);

/* The first child of a kind, or NULL. */
Element *element_find(const Element *parent, ElementKind kind);
Element *element_append(Element *parent, ElementKind kind);
void element_remove_all(Element *parent, ElementKind kind);

static inline guint element_count(const Element *parent)
{
    return parent->children->len;
}
static inline Element *element_child(const Element *parent, guint index)
{
    return g_ptr_array_index(parent->children, index);
}
