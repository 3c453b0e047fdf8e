#include "support/support.h"

static const Parameter PARAMETERS[] = {{"d", 40}, {"α", 2}};
static const FormulaScope SCOPE = {PARAMETERS, G_N_ELEMENTS(PARAMETERS), "t", 1, 1};

static const char *const FUNCTIONS[] = {
    "sin(3*t)",    "cos(t^2)",  "tan(t)",  "asin(t)", "acos(t)",  "atan(5*t)", "sinh(t)",
    "cosh(t-0.5)", "tanh(2*t)", "exp(-t)", "ln(t)",   "sqrt(t)",  "abs(t-2)",  "t^3-t",
    "1/(t+1)",     "t^t",       "2^t",     "t^1.5",   "(t-1)^-2", "-t^2/d",
};

static void test_values(void)
{
    static const struct {
        const char *text;
        double value;
    } cases[] = {
        {"1+2*3", 7},  {"(1+2)*3", 9}, {"-2^2", -4},    {"2^3^2", 512}, {"2^-1", 0.5},
        {"8/4/2", 1},  {"7-2-1", 4},   {"d/2", 20},     {"1,5", 1.5},   {" .5e1 ", 5},
        {"3/10", 0.3}, {"α*2", 4},     {"cos(pi)", -1}, {"(-2)^3", -8}, {"--1", 1},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        double value = NAN;
        g_assert_true(formula_number(cases[i].text, &SCOPE, &value, NULL));
        g_assert_cmpfloat(value, ==, cases[i].value);
    }
}

static void test_as_people_write(void)
{
    static const char *const cases[][2] = {
        {"−2 × 3", "-2*3"},
        {"6 ÷ 4 · 2", "6/4*2"},
        {"2pi", "2*pi"},
        {"2π t", "2*pi*t"},
        {"πt", "pi*t"},
        {"PI/2", "pi/2"},
        {"3t²", "3*t^2"},
        {"t⁻¹²", "t^-12"},
        {"t**3", "t^3"},
        {"SIN(t)Cos(t)", "sin(t)*cos(t)"},
        {"2(t + 1)(t – 1)", "2*(t+1)*(t-1)"},
        {"2√3", "2*sqrt(3)"},
        {"\u00a01\u202f200,5 ", "1200.5"},
        {"1e−3", "0.001"},
        {"2 cm", "20"},
        {"2CM + 5mm", "25"},
        {"1/2 in", "12.7"},
        {"2″", "50.8"},
        {"4 см", "40"},
        {"45°", "45"},
        {"pi/6 rad", "30"},
        {"sin(30°)", "1/2"},
        {"d/2 * 3t", "60*t"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(Formula) loose = formula_parse(cases[i][0], &SCOPE, &error);
        g_autoptr(Formula) clean = formula_parse(cases[i][1], &SCOPE, NULL);
        g_test_message("%s", cases[i][0]);
        g_assert_no_error(error);
        assert_near(formula_at(loose, &(Jet){0.7, 1, 0}).value,
                    formula_at(clean, &(Jet){0.7, 1, 0}).value, 1e-13);
    }
}

static void test_renaming_keeps_a_product(void)
{
    g_autofree char *text = formula_rename("2d + d² + dd + 1e5", "d", "40");
    g_assert_cmpstr(text, ==, "2*40 + 40² + dd + 1e5");
}

static void test_mistakes(void)
{
    static const char *const cases[][2] = {
        {"", "is needed"},
        {"1+", "ends too early"},
        {"(1", "closing bracket"},
        {"1)", "character 2"},
        {"q", "“q”"},
        {"t", "“t”"},
        {"1/0", "no finite value"},
        {"sqrt(-1)", "no finite value"},
        {"1e999", "too large"},
        {"nan", "“nan”"},
        {"1 # 2", "“#”"},
        {"1,2,3", "character 4"},
        {"1/2pi", "two ways"},
        {"2^2pi", "two ways"},
        {"4 cm/2 cm", "two ways"},
        {"1-1/2 in", "two ways"},
        {"2 3", "character 3"},
        {"sni(1)", "mean “sin”"},
        {"D", "mean “d”"},
        {"sin 1", "in brackets"},
        {"3*m", "“m”"},
        {"\xff", "is needed"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        double value = 0;
        g_assert_false(formula_number(cases[i][0], &SCOPE, &value, &error));
        g_assert_nonnull(g_strrstr(error->message, cases[i][1]));
    }
}

static void test_deep_nesting_is_refused(void)
{
    g_autofree char *text = g_strnfill(3000, '(');
    g_autoptr(GError) error = NULL;
    g_assert_null(formula_parse(text, &SCOPE, &error));
    g_assert_nonnull(g_strrstr(error->message, "nested"));
}

static Jet jet_of(const Formula *formula, double t)
{
    return formula_at(formula, &(Jet){t, 1, 0});
}

static void test_derivatives(void)
{
    const double h = 1e-5;
    for (size_t i = 0; i < G_N_ELEMENTS(FUNCTIONS); i++) {
        g_autoptr(Formula) formula = formula_parse(FUNCTIONS[i], &SCOPE, NULL);
        const Jet before = jet_of(formula, 0.4 - h);
        const Jet after = jet_of(formula, 0.4 + h);
        assert_near(jet_of(formula, 0.4).slope, (after.value - before.value) / (2 * h), 1e-7);
        assert_near(jet_of(formula, 0.4).bend, (after.slope - before.slope) / (2 * h), 1e-6);
    }
}

static void test_bounds_hold_every_value(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (size_t i = 0; i < 200 * G_N_ELEMENTS(FUNCTIONS); i++) {
        g_autoptr(Formula) formula = formula_parse(FUNCTIONS[i / 200], &SCOPE, NULL);
        const double from = g_rand_double_range(random, 0.01, 0.99);
        const Interval range = interval_between(from, g_rand_double_range(random, 0.01, 0.99));
        const JetBounds bounds = formula_over(formula, &(JetBounds){range, {1, 1}, {0, 0}});
        const Jet jet = jet_of(formula, interval_at(range, g_rand_double(random)));
        g_assert_true(interval_holds(interval_widen(bounds.value, 1e-9), jet.value));
        g_assert_true(interval_holds(interval_widen(bounds.slope, 1e-9), jet.slope));
        g_assert_true(interval_holds(interval_widen(bounds.bend, 1e-9), jet.bend));
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/formula/values", test_values);
    g_test_add_func("/formula/mistakes", test_mistakes);
    g_test_add_func("/formula/deep-nesting", test_deep_nesting_is_refused);
    g_test_add_func("/formula/derivatives", test_derivatives);
    g_test_add_func("/formula/bounds", test_bounds_hold_every_value);
    g_test_add_func("/formula/as-people-write", test_as_people_write);
    g_test_add_func("/formula/renaming", test_renaming_keeps_a_product);
    return g_test_run();
}
