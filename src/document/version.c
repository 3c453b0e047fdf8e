#include "document/version.h"

/* What version 2 added. */
static const char *const NEW_FIELDS[] = {"du", "dv", "cuts", "wall", "flats", NULL};
enum {
    MOST_OBJECTS_IN_VERSION_1 = 50
};

static bool uses_version_2(const Element *element)
{
    const FieldSpec *fields = schema_element(element->kind)->fields;
    if (element->kind == ELEMENT_PRISM || element->kind == ELEMENT_PYRAMID)
        return true;
    for (int i = 0; i < MAX_FIELDS; i++)
        if (element->fields[i] != NULL && g_strv_contains(NEW_FIELDS, fields[i].name))
            return true;
    guint objects = 0;
    for (guint i = 0; i < element_count(element); i++) {
        if (uses_version_2(element_child(element, i)))
            return true;
        objects += element_is_object(element_child(element, i));
    }
    return objects > MOST_OBJECTS_IN_VERSION_1;
}

int document_least_version(const Element *document)
{
    return uses_version_2(document) ? 2 : FIRST_FORMAT_VERSION;
}
