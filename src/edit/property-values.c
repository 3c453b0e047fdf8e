/* Reads and writes one property, turning formulas to and from what the file holds. */
#include "edit/properties.h"

#include "document/evaluate.h"
#include "edit/chain.h"
#include "edit/corners.h"
#include "edit/cutters.h"
#include "edit/joins.h"
#include "edit/numbers.h"
#include "edit/objects.h"
#include "edit/solids.h"

#include <glib/gi18n.h>

static bool is_plain_number(const char *text, double *value)
{
    return strspn(text, "-0123456789., ") == strlen(text) &&
           strchr(text + (*text == '-'), '-') == NULL && number_is_constant(text, value);
}

static char *bracketed(const char *text)
{
    return formula_is_one_term(text) ? g_strdup(text) : g_strconcat("(", text, ")", NULL);
}

/* The reverse of bracketed(), on the first `length` bytes. */
static char *unbracketed(const char *text, size_t length)
{
    g_autofree char *whole = g_strndup(text, length);
    int depth = 0;
    for (size_t i = 0; i + 1 < length; i++) {
        depth += (text[i] == '(') - (text[i] == ')');
        if (depth == 0)
            return g_steal_pointer(&whole);
    }
    return length > 2 ? g_strndup(text + 1, length - 2) : g_steal_pointer(&whole);
}

static char *doubled(const char *radius)
{
    double value = 0;
    if (is_plain_number(radius, &value))
        return number_to_text(2 * value);
    if (formula_is_one_term(radius) && g_str_has_suffix(radius, "/2"))
        return unbracketed(radius, strlen(radius) - strlen("/2"));
    g_autofree char *factor = bracketed(radius);
    return g_strconcat("2*", factor, NULL);
}

static char *halved(const char *diameter)
{
    double value = 0;
    if (is_plain_number(diameter, &value))
        return number_to_text(value / 2);
    g_autofree char *dividend = bracketed(diameter);
    return g_strconcat(dividend, "/2", NULL);
}

static char *length_of(const Element *shape)
{
    const char *start = element_get(shape, "h1");
    const char *end = element_get(shape, "h2");
    double from = NAN, to = NAN;
    if (is_plain_number(start, &from) && is_plain_number(end, &to))
        return number_to_text(to - from);
    g_autofree char *prefix = g_strconcat(start, " + ", NULL);
    if (from == 0 || g_str_has_prefix(end, prefix))
        return g_strdup(from == 0 ? end : end + strlen(prefix));
    g_autofree char *subtrahend = bracketed(start);
    return g_strconcat(end, " - ", subtrahend, NULL);
}

static void set_length(Element *shape, const char *length)
{
    const char *start = element_get(shape, "h1");
    double from = NAN, run = NAN;
    g_autofree char *end = NULL;
    if (is_plain_number(start, &from) && is_plain_number(length, &run))
        end = number_to_text(from + run);
    else if (from == 0)
        end = g_strdup(length);
    else
        end = g_strconcat(start, " + ", length, NULL);
    element_set(shape, "h2", end);
}

static Vec3 direction_in(const Element *document, const Element *element)
{
    g_auto(Evaluator) evaluator = evaluator_for(document);
    return evaluate_line(&evaluator, element).direction;
}

static bool has_bearing(const Element *element)
{
    return element_has(element, "angle") || element_has(element, "turn");
}

const FieldSpec *property_spec(const Element *document, const Property *property)
{
    const Element *element = path_find(document, property->path);
    if (property->kind == PROPERTY_TITLE)
        return NULL;
    if (property->kind == PROPERTY_SIDE)
        return element_field_spec(corners_get(element, 0), property->field);
    return element_field_spec(element, property->field);
}

bool property_is_choice(const Element *document, const Property *property)
{
    const FieldSpec *spec = property_spec(document, property);
    return property->kind == PROPERTY_CUTS || (spec != NULL && spec->type == FIELD_CHOICE);
}

Choices property_choices(const Element *document, const Property *property)
{
    if (property->kind == PROPERTY_CUTS)
        return cutters_offer(document, path_find(document, property->path));
    return choices_of_field(property_spec(document, property));
}

/* A comma in a formula is always decimal, so the marks can be swapped blindly. */
static char *with_mark(char *text, const Element *document, const Property *property, char mark)
{
    const FieldSpec *spec = property_spec(document, property);
    return spec != NULL && spec->type >= FIELD_NUMBER ? g_strdelimit(text, ".,", mark) : text;
}

static char *dup_value(const Element *document, const Property *property)
{
    const Element *element = path_find(document, property->path);
    if (property->kind == PROPERTY_TITLE)
        return g_strdup(element_find(document, ELEMENT_TITLE) != NULL
                            ? element_find(document, ELEMENT_TITLE)->text
                            : "");
    if (property->kind == PROPERTY_DIAMETER)
        return doubled(element_get(element, property->field));
    if (property->kind == PROPERTY_SIDE)
        return doubled(rectangle_get_half(element, property->field));
    if (property->kind == PROPERTY_CUTS)
        return g_strdup(cutters_get(document, element));
    if (property->kind == PROPERTY_LENGTH)
        return length_of(element);
    if (property->kind != PROPERTY_BEARING || has_bearing(element))
        return g_strdup(element_get(element, property->field));
    const Vec2 bearing = bearing_of(direction_in(document, element));
    return number_to_text(g_str_equal(property->field, "angle") ? bearing.x : bearing.y);
}

char *property_get(const Element *document, const Property *property)
{
    return with_mark(dup_value(document, property), document, property,
                     decimal_mark_is_comma() ? ',' : '.');
}

/* The text is tried by itself, so that a message points into what was typed. */
static bool check_formula(const Element *document, const Property *property, const char *text,
                          GError **error)
{
    const FieldSpec *spec = property_spec(document, property);
    if (property->kind == PROPERTY_PARAMETER_NAME && strlen(text) == 1 &&
        strchr("txyz", *text) != NULL) {
        g_set_error_literal(error, FORMULA_ERROR, FORMULA_ERROR_NAME,
                            _("t, x, y and z are the variables of formulas"));
        return false;
    }
    if (spec == NULL || spec->type < FIELD_NUMBER)
        return true;
    g_auto(Evaluator) evaluator = evaluator_for(document);
    const FormulaScope scope =
        evaluator_scope(&evaluator, path_find(document, property->path)->kind, spec);
    g_autoptr(Formula) formula = formula_parse(text, &scope, error);
    return formula != NULL;
}

static void set_field(Element *document, const Property *property, const char *text)
{
    Element *element = path_find(document, property->path);
    g_autofree char *length = property->kind == PROPERTY_START ? length_of(element) : NULL;
    g_autofree char *radius = property->kind == PROPERTY_DIAMETER ? halved(text) : NULL;
    if (property->kind == PROPERTY_BEARING && !has_bearing(element))
        direction_assign(document, element, direction_in(document, element));
    const char *value = radius != NULL ? radius : text;
    element_set(element, property->field, *value != '\0' ? value : NULL);
    if (length != NULL)
        set_length(element, length);
    chain_mend(document, property->path);
    joins_complete(document, property->path);
    solid_drop_idle_fields(document,
                           path_find(document, path_ancestor(property->path, DEPTH_OBJECT)));
}

static void set_side(Element *shape, const char *field, const char *side)
{
    g_autofree char *dividend = bracketed(side);
    g_autofree char *half = g_strconcat(dividend, "/2", NULL);
    rectangle_set_half(shape, field, half);
}

bool property_set(Element *document, const Property *property, const char *typed, GError **error)
{
    g_autofree char *text = with_mark(g_strdup(typed), document, property, '.');
    if (!check_formula(document, property, typed, error))
        return false;
    if (property->kind == PROPERTY_TITLE)
        document_set_title(document, text);
    else if (property->kind == PROPERTY_PARAMETER_NAME)
        parameters_rename(document, property->path.places[0], text);
    else if (property->kind == PROPERTY_LENGTH)
        set_length(path_find(document, property->path), text);
    else if (property->kind == PROPERTY_SIDE)
        set_side(path_find(document, property->path), property->field, text);
    else if (property->kind == PROPERTY_CUTS)
        cutters_set(document, path_find(document, property->path), text);
    else
        set_field(document, property, text);
    return true;
}

void properties_remove(Element *document, Path path)
{
    Element *element = path_find(document, path);
    if (path.depth == DEPTH_OBJECT)
        parameters_remove(document, path.places[0]);
    else if (element->kind == ELEMENT_JOIN || element_is_corner(element))
        g_ptr_array_remove(path_find(document, path_ancestor(path, path.depth - 1))->children,
                           element);
    else
        chain_remove(document, path);
}
