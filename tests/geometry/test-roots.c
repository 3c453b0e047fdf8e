#include "geometry/crossing.h"
#include "geometry/level.h"
#include "geometry/pierce.h"
#include "support/support.h"

static const double TOLERANCE = 1e-10;

static Formula *parse(const char *text)
{
    return formula_parse(text, &(FormulaScope){.variables = "t"}, NULL);
}

static GArray *roots_of(const char *text, double from, double to)
{
    g_autoptr(Formula) t = parse("t");
    g_autoptr(Formula) function = parse(text);
    const Piece graph = piece_formula(t, function, from, to);
    const LevelField height = level_field_along((Vec2){0, 1});
    GArray *roots = g_array_new(FALSE, FALSE, sizeof(Root));
    level_roots(&height, &graph, TOLERANCE, roots);
    return roots;
}

static void test_close_roots_are_both_found(void)
{
    g_autoptr(GArray) roots = roots_of("(t-0.3)^2 - 1e-8", -50, 50);
    g_assert_cmpuint(roots->len, ==, 2);
    assert_near(g_array_index(roots, Root, 0).t, 0.2999, 1e-12);
    assert_near(g_array_index(roots, Root, 1).t, 0.3001, 1e-12);
}

static void test_narrow_spike_is_found(void)
{
    g_autoptr(GArray) roots = roots_of("1 - 2*exp(-1e8*(t-0.123)^2)", -10, 10);
    g_assert_cmpuint(roots->len, ==, 2);
    assert_near(g_array_index(roots, Root, 1).t, 0.123 + sqrt(log(2) / 1e8), 1e-12);
}

static void test_touching_roots(void)
{
    g_autoptr(GArray) roots = roots_of("1 - cos(t)", -1, 13);
    g_assert_cmpuint(roots->len, ==, 3);
    for (guint i = 0; i < roots->len; i++) {
        g_assert_cmpint(g_array_index(roots, Root, i).kind, ==, ROOT_TOUCHING);
        assert_near(g_array_index(roots, Root, i).t, 2 * G_PI * i, 1e-12);
    }
}

/* Both turns are within the tolerance of zero. */
static void test_crossing_beside_a_contact(void)
{
    g_autoptr(GArray) roots = roots_of("1e-4*t^2*(t-0.01)", -3, 5);
    g_assert_cmpuint(roots->len, ==, 1);
    g_assert_cmpint(g_array_index(roots, Root, 0).kind, ==, ROOT_CROSSING);
    assert_near(g_array_index(roots, Root, 0).t, 0.01, 1e-9);
}

static GArray *crossings_of(const char *first, const char *second, bool *overlaps)
{
    g_autoptr(Formula) t = parse("t");
    g_autoptr(Formula) f = parse(first);
    g_autoptr(Formula) g = parse(second);
    const Piece a = piece_formula(t, f, -2, 7);
    const Piece b = piece_formula(t, g, -1.1, 8);
    GArray *crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    *overlaps = crossings_find(&a, &b, TOLERANCE, crossings);
    return crossings;
}

static void test_free_curves_cross_touch_and_coincide(void)
{
    bool overlaps = true;
    g_autoptr(GArray) crossing = crossings_of("sin(t)", "cos(t)", &overlaps);
    g_assert_false(overlaps);
    g_assert_cmpuint(crossing->len, ==, 2);
    assert_near(g_array_index(crossing, Crossing, 1).point.x, 5 * G_PI_4, 1e-12);

    g_autoptr(GArray) touching = crossings_of("sin(t)", "sin(t) + (t-1)^2", &overlaps);
    g_assert_cmpuint(touching->len, ==, 1);
    assert_near(g_array_index(touching, Crossing, 0).point.x, 1, 1e-5);

    g_autoptr(GArray) shared = crossings_of("sin(2*t)", "2*sin(t)*cos(t)", &overlaps);
    g_assert_true(overlaps);
    g_assert_cmpuint(shared->len, ==, 2);
}

static void test_line_pierces_sphere_at_any_slope(void)
{
    const Frame3 frame = frame3_about((Line){{0, 0, 0}, {0, 0, 1}});
    const Piece meridian = piece_arc((Vec2){0, 0}, 5, -G_PI_2, G_PI_2);
    static const double slopes[] = {0, 1e-12, 1e-8, 1e-4, 1, 1e9};
    for (size_t i = 0; i < G_N_ELEMENTS(slopes); i++) {
        g_autoptr(GArray) piercings = g_array_new(FALSE, FALSE, sizeof(Piercing));
        pierce_piece(&frame, &meridian, (Line){{0, 3, 0}, vec3_unit((Vec3){1, 0, slopes[i]})},
                     TOLERANCE, piercings);
        g_assert_cmpuint(piercings->len, ==, 2);
        assert_near(g_array_index(piercings, Piercing, 0).distance *
                        g_array_index(piercings, Piercing, 1).distance,
                    -16, 1e-9);
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/roots/close", test_close_roots_are_both_found);
    g_test_add_func("/roots/spike", test_narrow_spike_is_found);
    g_test_add_func("/roots/touching", test_touching_roots);
    g_test_add_func("/roots/beside-contact", test_crossing_beside_a_contact);
    g_test_add_func("/roots/crossings", test_free_curves_cross_touch_and_coincide);
    g_test_add_func("/roots/pierce", test_line_pierces_sphere_at_any_slope);
    return g_test_run();
}
