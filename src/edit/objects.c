#include "edit/objects.h"

#include "document/evaluate.h"
#include "document/settings.h"
#include "edit/cutters.h"
#include "edit/numbers.h"

#include <glib/gi18n.h>

static const char PARAMETER_LETTERS[] = "abcdfgknpqsuvw";
static const char ID_LETTERS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
static const double FIRST_VALUE = 40; /* in millimetres */

void document_set_title(Element *document, const char *title)
{
    if (element_find(document, ELEMENT_TITLE) == NULL)
        g_ptr_array_insert(document->children, 0, element_new(ELEMENT_TITLE));
    element_set_text(element_find(document, ELEMENT_TITLE), title);
}

static bool is_taken(const Element *document, const char *name)
{
    for (guint i = 0; i < element_count(document); i++) {
        const Element *child = element_child(document, i);
        if ((element_is_object(child) && g_str_equal(element_get(child, "id"), name)) ||
            (child->kind == ELEMENT_PARAM && g_str_equal(element_get(child, "name"), name)))
            return true;
    }
    return false;
}

/* A, B, … Z, A2, B2, … */
static char *free_name(const Element *document, const char *letters)
{
    for (size_t i = 0;; i++) {
        const size_t round = 1 + i / strlen(letters);
        const char letter = letters[i % strlen(letters)];
        g_autofree char *name =
            round == 1 ? g_strdup_printf("%c", letter) : g_strdup_printf("%c%zu", letter, round);
        if (!is_taken(document, name))
            return g_steal_pointer(&name);
    }
}

guint objects_add(Element *document, Element *object)
{
    g_autofree char *id = free_name(document, ID_LETTERS);
    element_set(object, "id", id);
    cutters_name_shown(document);
    guint place = element_count(document);
    while (place > 0 && element_child(document, place - 1)->kind >= ELEMENT_LESSON)
        place--;
    g_ptr_array_insert(document->children, (gint)place, object);
    return place;
}

guint objects_duplicate(Element *document, guint place)
{
    const Element *original = element_child(document, place);
    Element *copy = element_copy(original);
    if (element_has(copy, "name")) {
        g_autofree char *name = g_strdup_printf(_("%s (copy)"), element_get(copy, "name"));
        element_set(copy, "name", name);
    }
    const guint copy_place = objects_add(document, copy);
    cutters_follow_copy(document, original, copy);
    return copy_place;
}

void objects_set_hidden(Element *document, guint place, bool is_hidden)
{
    cutters_name_shown(document);
    element_set(element_child(document, place), "hidden", is_hidden ? "yes" : NULL);
}

static void forget_id(Element *element, const char *id)
{
    for (int i = 0; i < schema_count_fields(element->kind); i++) {
        const FieldSpec *field = &schema_element(element->kind)->fields[i];
        if (field->type == FIELD_SURFACE && g_strcmp0(element->fields[i], id) == 0)
            element_set(element, field->name, NULL);
    }
    for (guint i = 0; i < element_count(element); i++)
        forget_id(element_child(element, i), id);
}

void objects_remove(Element *document, guint place)
{
    cutters_forget(document, element_child(document, place));
    g_autoptr(Element) object = g_ptr_array_steal_index(document->children, place);
    const Element *lesson = element_find(document, ELEMENT_LESSON);
    const char *id = element_get(object, "id");
    forget_id(document, id);
    if (lesson != NULL &&
        (g_str_equal(element_get(lesson, "a"), id) || g_str_equal(element_get(lesson, "b"), id)))
        document_set_pair(document, NULL, NULL);
}

/* It goes before the objects, so that any of them can use it. */
guint parameters_add(Element *document)
{
    g_autofree char *name = free_name(document, PARAMETER_LETTERS);
    Element *param = element_new(ELEMENT_PARAM);
    element_set(param, "name", name);
    element_set_number(param, "value",
                       FIRST_VALUE * round_step_below(1 / document_millimetres(document)));
    guint place = 0;
    while (place < element_count(document) && !element_is_object(element_child(document, place)))
        place++;
    g_ptr_array_insert(document->children, (gint)place, param);
    return place;
}

/* In a curve or an equation, a variable hides a parameter of the same name. */
static void substitute(Element *element, const char *name, const char *by)
{
    for (int i = 0; i < schema_count_fields(element->kind); i++) {
        const FieldSpec *field = &schema_element(element->kind)->fields[i];
        const bool is_variable = field->type == FIELD_FORMULA && name[1] == '\0' &&
                                 strchr(schema_variables(element->kind), name[0]) != NULL;
        if (element->fields[i] == NULL || field->type < FIELD_NUMBER || is_variable)
            continue;
        g_autofree char *text = formula_rename(element->fields[i], name, by);
        element_set(element, field->name, text);
    }
    for (guint i = 0; i < element_count(element); i++)
        substitute(element_child(element, i), name, by);
}

void parameters_rename(Element *document, guint place, const char *name)
{
    Element *param = element_child(document, place);
    substitute(document, element_get(param, "name"), name);
    element_set(param, "name", name);
}

void parameters_remove(Element *document, guint place)
{
    const double value = number_in(document, element_child(document, place), "value");
    g_autoptr(Element) param = g_ptr_array_steal_index(document->children, place);
    g_autofree char *number = number_to_text(value);
    g_autofree char *bracketed = g_strconcat("(", number, ")", NULL);
    substitute(document, element_get(param, "name"), value < 0 ? bracketed : number);
}
