/* The quick stand-ins for exact things: series for formulas, and contours on a grid. */
#include "geometry/contour.h"
#include "geometry/series.h"
#include "support/support.h"

static void test_series_equals_its_formulas(void)
{
    const FormulaScope scope = {.variables = "t"};
    g_autoptr(Formula) wave = formula_parse("sin(t)", &scope, NULL);
    g_autoptr(Formula) growth = formula_parse("exp(t)", &scope, NULL);
    const Formula *const formulas[] = {wave, growth};
    g_autofree Series *series = series_fit(formulas, -1, (Interval){0.2, 0.6}, 1e-13);
    g_assert_nonnull(series);
    Jet jets[2];
    series_jets(series, 0.5, jets);
    assert_near(jets[0].value, sin(-0.5), 1e-13);
    assert_near(jets[0].slope, -cos(0.5), 1e-11);
    assert_near(jets[1].bend, exp(-0.5), 1e-9);
    g_autofree Series *too_long = series_fit(formulas, 1, (Interval){0, 9}, 1e-13);
    g_assert_null(too_long);
}

/* A unit circle, and the line x = 1.5. */
static double circle_and_line(const Relief *self, Vec2 at)
{
    return (vec2_length(at) - 1) * (at.x - 1.5);
}

static void test_contours_are_joined(void)
{
    g_autoptr(GPtrArray) lines = contour_lines(&(Relief){circle_and_line, {{-2, 2}, {-2, 2}}, 101});
    g_assert_cmpuint(lines->len, ==, 2);
    const GArray *open = lines->pdata[0];
    const GArray *closed = lines->pdata[1];
    g_assert_cmpuint(open->len, ==, 102);
    double length = 0;
    for (guint i = 1; i < closed->len; i++)
        length += vec2_distance(g_array_index(closed, Vec2, i - 1), g_array_index(closed, Vec2, i));
    assert_near(length, 2 * G_PI, 0.005);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/stand-ins/series", test_series_equals_its_formulas);
    g_test_add_func("/stand-ins/contours", test_contours_are_joined);
    return g_test_run();
}
