#include "document/shapes.h"

#include <glib/gi18n.h>

enum {
    NEWTON_STEPS = 60
};

/* In the radius R, the waist w, and the heights a and b of the two ends. */
typedef struct {
    const char *r, *h;
    Interval range;
} ShapeFormula;

static const ShapeFormula FORMULAS[N_ELEMENT_KINDS] = {
    [ELEMENT_ELLIPSOID] = {"R*cos(t)", "(a+b)/2 + (b-a)/2*sin(t)", {-G_PI_2, G_PI_2}},
    [ELEMENT_PARABOLOID] = {"R*t", "a + (b-a)*t^2", {0, 1}},
    [ELEMENT_HYPERBOLOID] = {"sqrt(w^2 + (R^2-w^2)*t^2)", "(a+b)/2 + (b-a)/2*t", {-1, 1}},
    [ELEMENT_CATENOID] = {"w*cosh((b-a)/2/w*t)", "(a+b)/2 + (b-a)/2*t", {-1, 1}},
    [ELEMENT_PSEUDOSPHERE] = {"R/cosh(t)", "a + R*(b-a)/abs(b-a)*(t - tanh(t))", {0, 0}},
};

bool shape_is_formula(ElementKind kind)
{
    return FORMULAS[kind].r != NULL;
}

/* Solves t − tanh t = length from above, where it is convex. */
static double tractrix_end(double length)
{
    double t = length + 1;
    for (int i = 0; i < NEWTON_STEPS; i++)
        t -= (t - tanh(t) - length) / (tanh(t) * tanh(t));
    return t;
}

static double size_of(Evaluator *evaluator, const Element *shape, const char *field)
{
    return schema_find_field(shape->kind, field) >= 0 ? evaluator_number(evaluator, shape, field)
                                                      : 0;
}

bool shape_append(Evaluator *evaluator, const Element *shape, Meridian *meridian, GError **error)
{
    const double radius = size_of(evaluator, shape, "radius");
    const double waist = size_of(evaluator, shape, "waist");
    const double start = size_of(evaluator, shape, "h1");
    const double end = size_of(evaluator, shape, "h2");
    if (start == end)
        evaluator_fail(evaluator, shape, _("the shape has no length"));
    if (evaluator->error != NULL)
        return true;
    const Parameter sizes[] = {{"R", radius}, {"w", waist}, {"a", start}, {"b", end}};
    const FormulaScope scope = {
        .parameters = sizes, .n_parameters = G_N_ELEMENTS(sizes), .variables = "t"};
    ShapeFormula formula = FORMULAS[shape->kind];
    if (shape->kind == ELEMENT_PSEUDOSPHERE)
        formula.range.hi = tractrix_end(fabs(end - start) / radius);
    g_autoptr(Formula) r = formula_parse(formula.r, &scope, error);
    g_autoptr(Formula) h = r != NULL ? formula_parse(formula.h, &scope, error) : NULL;
    return h != NULL && meridian_append_formula(meridian, r, h, formula.range.lo, formula.range.hi,
                                                &(Frame2){{0, 0}, {1, 0}, {0, 1}}, error);
}
