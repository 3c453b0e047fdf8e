#include "document/evaluator.h"

#include "geometry/tolerance.h"

#include <glib/gi18n.h>

enum {
    QUOTED_LENGTH = 60
};

/* In the order of the schema's choices. */
static const double UNIT_MILLIMETRES[] = {1, 10, 1000, 25.4};

double document_millimetres(const Element *document)
{
    return UNIT_MILLIMETRES[element_get_choice(document, "units")];
}

Evaluator evaluator_new(const Element *document)
{
    return (Evaluator){g_array_new(FALSE, FALSE, sizeof(Parameter)),
                       1 / document_millimetres(document), NULL};
}

void evaluator_clear(Evaluator *evaluator)
{
    g_clear_pointer(&evaluator->parameters, g_array_unref);
    g_clear_error(&evaluator->error);
}

Evaluator evaluator_for(const Element *document)
{
    Evaluator evaluator = evaluator_new(document);
    for (guint i = 0; i < element_count(document); i++)
        if (element_child(document, i)->kind == ELEMENT_PARAM)
            evaluator_define(&evaluator, element_child(document, i));
    return evaluator;
}

void evaluator_fail(Evaluator *evaluator, const Element *element, const char *format, ...)
{
    if (evaluator->error != NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    document_fail(&evaluator->error, DOCUMENT_ERROR_VALUE, element->line, "%s", cause);
}

void evaluator_fail_in_field(Evaluator *evaluator, const Element *element, const char *field,
                             const char *cause)
{
    const char *text = element_get(element, field);
    const bool is_long = g_utf8_strlen(text, -1) > QUOTED_LENGTH;
    g_autofree char *quoted = is_long ? g_utf8_substring(text, 0, QUOTED_LENGTH) : g_strdup(text);
    evaluator_fail(evaluator, element, "<%s %s=\"%s%s\">: %s", schema_element(element->kind)->tag,
                   field, quoted, is_long ? "…" : "", cause);
}

/* A parameter may be a length or an angle. A curve's t is in radians, if it is an angle. */
FormulaScope evaluator_scope(const Evaluator *evaluator, ElementKind kind, const FieldSpec *field)
{
    const bool is_either = kind == ELEMENT_PARAM || kind == ELEMENT_AUXILIARY;
    const bool is_length = is_either || field->type >= FIELD_LENGTH;
    const bool is_angle = is_either || field->type == FIELD_ANGLE || kind == ELEMENT_PATTERN;
    return (FormulaScope){.parameters =
                              (const Parameter *)(gconstpointer)evaluator->parameters->data,
                          .n_parameters = evaluator->parameters->len,
                          .variables = field->type == FIELD_FORMULA ? schema_variables(kind) : NULL,
                          .millimetre = is_length ? evaluator->millimetre : 0,
                          .degree = is_angle                              ? 1
                                    : kind == ELEMENT_CURVE && !is_length ? G_PI / 180
                                                                          : 0};
}

static double number_of(Evaluator *evaluator, const Element *element, const FieldSpec *spec)
{
    const char *field = spec->name;
    const FormulaScope scope = evaluator_scope(evaluator, element->kind, spec);
    g_autoptr(GError) error = NULL;
    double value = 0;
    if (!formula_number(element_get_by_spec(element, spec), &scope, &value, &error))
        evaluator_fail_in_field(evaluator, element, field, error->message);
    else if (spec->type == FIELD_SIZE && value <= 0)
        evaluator_fail_in_field(evaluator, element, field, _("a size must be greater than zero"));
    else if (fabs(value) > LARGEST_LENGTH)
        evaluator_fail_in_field(evaluator, element, field, _("the number is too large"));
    return evaluator->error == NULL ? value : 0;
}

double evaluator_number(Evaluator *evaluator, const Element *element, const char *field)
{
    return number_of(evaluator, element, element_field_spec(element, field));
}

/* In the schema, y and z follow x. */
Vec3 evaluator_vector(Evaluator *evaluator, const Element *element, char prefix)
{
    const char first[] = {prefix, 'x', '\0'};
    const FieldSpec *specs = element_field_spec(element, prefix != '\0' ? first : first + 1);
    double values[3];
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        values[i] = number_of(evaluator, element, &specs[i]);
    return (Vec3){values[0], values[1], values[2]};
}

Formula *evaluator_formula(Evaluator *evaluator, const Element *element, const char *field)
{
    const FormulaScope scope =
        evaluator_scope(evaluator, element->kind, element_field_spec(element, field));
    g_autoptr(GError) error = NULL;
    Formula *formula = formula_parse(element_get(element, field), &scope, &error);
    if (formula == NULL)
        evaluator_fail_in_field(evaluator, element, field, error->message);
    return formula;
}

void evaluator_define(Evaluator *evaluator, const Element *param)
{
    const Parameter parameter = {element_get(param, "name"),
                                 evaluator_number(evaluator, param, "value")};
    if (!formula_name_is_free(parameter.name))
        evaluator_fail_in_field(
            evaluator, param, "name",
            _("a name is letters and digits, starts with a letter, and is not that of a function"));
    for (guint i = 0; i < evaluator->parameters->len; i++)
        if (g_str_equal(g_array_index(evaluator->parameters, Parameter, i).name, parameter.name))
            evaluator_fail_in_field(evaluator, param, "name",
                                    _("an earlier parameter has the same name"));
    g_array_append_val(evaluator->parameters, parameter);
}

bool evaluator_finish(Evaluator *evaluator, GError **error)
{
    if (evaluator->error == NULL)
        return true;
    g_propagate_error(error, g_steal_pointer(&evaluator->error));
    return false;
}
