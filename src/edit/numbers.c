#include "edit/numbers.h"

#include "document/evaluate.h"
#include "drawing/paper.h"
#include "geometry/tolerance.h"

double number_in(const Element *document, const Element *element, const char *field)
{
    g_auto(Evaluator) evaluator = evaluator_for(document);
    const double value = evaluator_number(&evaluator, element, field);
    return evaluator.error == NULL ? value : NAN;
}

Vec2 point_in(const Element *document, const Element *element, const char *r, const char *h)
{
    return (Vec2){number_in(document, element, r), number_in(document, element, h)};
}

bool number_is_constant(const char *text, double *value)
{
    return formula_number(text, &(FormulaScope){0}, value, NULL);
}

bool formula_is_one_term(const char *text)
{
    int depth = 0;
    for (const char *c = text; *c != '\0'; c++) {
        depth += (*c == '(') - (*c == ')');
        if (depth == 0 && c > text &&
            (*c == '+' || *c == '-' || g_str_has_prefix(c, "−") || g_str_has_prefix(c, "–")))
            return false;
    }
    return true;
}

char *number_to_text(double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    return g_strdup(g_ascii_formatd(text, sizeof text, "%.12g", value + 0.0));
}

/* Leaves the parameter as it was unless that gives the value. */
static bool assign_through(Element *document, Element *param, const Element *element,
                           const char *field, double value)
{
    g_autofree char *before = g_strdup(element_get(param, "value"));
    double start = 0;
    if (!number_is_constant(before, &start))
        return false;
    const double from = number_in(document, element, field);
    element_set_number(param, "value", start + 1);
    element_set_number(param, "value",
                       start + (value - from) / (number_in(document, element, field) - from));
    if (fabs(number_in(document, element, field) - value) <=
        TOLERANCE_COMPUTED * (fabs(value) + fabs(from)))
        return true;
    element_set(param, "value", before);
    return false;
}

void number_assign(Element *document, Element *element, const char *field, double value)
{
    const double from = number_in(document, element, field);
    double unused = 0;
    if (fabs(from - value) <= TOLERANCE_COMPUTED / 10 * fabs(value))
        return;
    const bool has_names = !number_is_constant(element_get(element, field), &unused);
    for (guint i = element_count(document); has_names && i > 0; i--)
        if (element_child(document, i - 1)->kind == ELEMENT_PARAM &&
            assign_through(document, element_child(document, i - 1), element, field, value))
            return;
    element_set_number(element, field, value);
}

static double tidy_degrees(double radians)
{
    const double degrees = radians / DEGREE;
    return fabs(degrees - round(degrees)) < TOLERANCE_COMPUTED ? round(degrees) : degrees;
}

Vec2 bearing_of(Vec3 direction)
{
    const double sense = direction.x < -TOLERANCE_COMPUTED ? -1 : 1;
    const double level = vec2_length((Vec2){direction.x, direction.y});
    return (Vec2){tidy_degrees(atan2(direction.z, sense * level)),
                  level > TOLERANCE_COMPUTED
                      ? tidy_degrees(atan2(sense * direction.y, sense * direction.x))
                      : 0};
}

void direction_assign(Element *document, Element *element, Vec3 direction)
{
    const Vec2 bearing = bearing_of(direction);
    for (const char *axis = "xyz"; *axis != '\0'; axis++)
        element_set(element, (char[]){element_direction_prefix(element), *axis, '\0'}, NULL);
    if (!element_has(element, "angle"))
        element_set(element, "angle", "0");
    number_assign(document, element, "angle", bearing.x);
    number_assign(document, element, "turn", bearing.y);
}

double round_step_below(double limit)
{
    return scale_at_step(scale_step_below(limit));
}
