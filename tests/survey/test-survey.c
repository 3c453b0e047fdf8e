#include "support/support.h"
#include "survey/grid.h"
#include "survey/resultant.h"
#include "survey/survey.h"
#include "survey/trial.h"

static Trial run(Method method, const Scene *scene)
{
    g_autoptr(Intersection) exact = solve_two(scene, 0, 1);
    return trial_run(method,
                     (const Object *const[]){scene_object(scene, 0), scene_object(scene, 1)}, exact,
                     &(SolveOptions){.chord_tolerance = DEFAULT_CHORD_TOLERANCE});
}

static void test_method_finds_the_curve(gconstpointer name)
{
    static const char *const cases[] = {"meet-tee", "meet-cone-cylinder", "skew-cylinders",
                                        "meet-torus-cone", "plane-ellipse"};
    Method method = METHOD_NONE;
    g_assert_true(survey_find(name, &method));
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i]);
        g_autoptr(Scene) scene = scene_from_case(cases[i]);
        g_autoptr(Intersection) exact = solve_two(scene, 0, 1);
        g_auto(Trial) trial = run(method, scene);
        g_assert_cmpint(trial.answer->method, ==, method);
        g_assert_cmpuint(trial.answer->branches->len, ==, exact->branches->len);
        g_assert_cmpuint(trial.found, ==, exact->branches->len);
        g_assert_cmpfloat(trial.error, <=, DEFAULT_CHORD_TOLERANCE);
        assert_near(total_length(trial.answer), total_length(exact), 1e-3 * total_length(exact));
    }
}

static void test_a_level_branch_is_shown_missing(void)
{
    g_autoptr(Scene) scene = scene_from_case("coaxial-cone-sphere");
    g_auto(Trial) grid = run(METHOD_GRID, scene);
    g_auto(Trial) marching = run(METHOD_MARCHING, scene);
    g_assert_cmpuint(grid.found, ==, 0);
    g_assert_cmpuint(grid.missed->len, >, 0);
    g_assert_cmpuint(marching.missed->len, ==, 0);
}

static void test_a_method_says_why_it_does_not_apply(void)
{
    g_autoptr(Scene) vases = scene_from_case("skew-vases");
    g_auto(Trial) trial = run(METHOD_SUBSTITUTION, vases);
    g_assert_nonnull(strstr(trial.answer->refusal, "equation"));
    g_assert_true(intersection_is_empty(trial.answer));
}

static void test_a_shared_area_is_refused(void)
{
    g_autoptr(Scene) scene = scene_from_case("coaxial-overlap");
    g_auto(Trial) trial = run(METHOD_SUBDIVISION, scene);
    g_assert_nonnull(strstr(trial.answer->refusal, "share an area"));
}

static void test_subdivision_at_a_pole(void)
{
    g_autoptr(Scene) scene = scene_from_case("coaxial-apex-at-pole");
    g_auto(Trial) trial = run(METHOD_SUBDIVISION, scene);
    g_assert_cmpuint(trial.answer->branches->len, ==, 1);
}

static void test_resultant_of_the_tee(void)
{
    g_autoptr(Scene) scene = scene_from_case("meet-tee");
    Polynomial quadrics[2], resultant;
    for (guint side = 0; side < 2; side++)
        g_assert_true(
            quadric_of_object(scene_object(scene, side), (Ball){{0, 0, 0}, 100}, &quadrics[side]));
    g_assert_true(resultant_of(quadrics, 100, &resultant));
    g_autoptr(GArray) terms = polynomial_terms(&resultant);
    g_assert_cmpuint(terms->len, ==, 3);
    assert_near(resultant.of[2][0][0], 1, 1e-9);
    assert_near(resultant.of[0][0][2], -1, 1e-9);
    assert_near(resultant.of[0][0][0], -500, 1e-6);
}

static void test_four_points_cut_off_the_higher_corners(void)
{
    static const Vec3 corners[] = {{0, 0, 1}, {1, 0, -1}, {1, 1, 1}, {0, 1, -1}};
    Vec3 ends[4];
    g_assert_cmpint(grid_level_in_cell(corners, 0, ends), ==, 4);
    for (int part = 0; part < 4; part += 2) {
        const Vec3 middle = vec3_lerp(ends[part], ends[part + 1], 0.5);
        assert_near(middle.x, middle.y, 1e-15);
        assert_near(fabs(middle.x - 0.5), 0.25, 1e-15);
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_data_func("/survey/substitution", "substitution", test_method_finds_the_curve);
    g_test_add_data_func("/survey/subdivision", "subdivision", test_method_finds_the_curve);
    g_test_add_data_func("/survey/marching", "marching", test_method_finds_the_curve);
    g_test_add_data_func("/survey/grid", "grid", test_method_finds_the_curve);
    g_test_add_func("/survey/missed", test_a_level_branch_is_shown_missing);
    g_test_add_func("/survey/refusal", test_a_method_says_why_it_does_not_apply);
    g_test_add_func("/survey/resultant", test_resultant_of_the_tee);
    g_test_add_func("/survey/four-points", test_four_points_cut_off_the_higher_corners);
    g_test_add_func("/survey/shared-area", test_a_shared_area_is_refused);
    g_test_add_func("/survey/pole", test_subdivision_at_a_pole);
    return g_test_run();
}
