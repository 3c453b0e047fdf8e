/* Each file in tests/cases against its known answer, with the objects either way round. */
#include "geometry/polyline.h"
#include "support/support.h"

static const double SLACK = 3 * CHORD_TOLERANCE;

static GKeyFile *load_answers(void)
{
    g_autofree char *path = source_path("tests/cases/answers.ini");
    GKeyFile *answers = g_key_file_new();
    g_assert_true(g_key_file_load_from_file(answers, path, G_KEY_FILE_NONE, NULL));
    return answers;
}

static GArray *points_of(GKeyFile *answers, const char *name, const char *key)
{
    gsize count = 0;
    g_autofree double *numbers = g_key_file_get_double_list(answers, name, key, &count, NULL);
    return g_array_append_vals(polyline_new(), numbers, (guint)count / 3);
}

static void assert_same_set(const GArray *found, const GArray *wanted)
{
    g_assert_cmpuint(found->len, ==, wanted->len);
    for (guint i = 0; i < wanted->len; i++) {
        double nearest = INFINITY;
        for (guint k = 0; k < found->len; k++)
            nearest =
                fmin(nearest, vec3_distance(polyline_point(found, k), polyline_point(wanted, i)));
        g_assert_cmpfloat(nearest, <, SLACK);
    }
}

static Vec3 end_point(const Intersection *intersection, guint end)
{
    const Branch *branch = intersection_branch(intersection, end / 2);
    return branch_point(branch, end % 2 * (branch->points->len - 1));
}

static void assert_topology(const Intersection *intersection, int components, int free_ends)
{
    const guint count = intersection->branches->len;
    g_autofree guint *group = g_new(guint, count + 1);
    for (guint i = 0; i < count; i++)
        group[i] = i;
    for (guint end = 0; end < 2 * count; end++) {
        int meeting = 0;
        for (guint other = 0; other < 2 * count; other++) {
            if (vec3_distance(end_point(intersection, end), end_point(intersection, other)) > 1e-6)
                continue;
            const guint absorbed = group[other / 2];
            meeting++;
            for (guint i = 0; i < count; i++)
                group[i] = group[i] == absorbed ? group[end / 2] : group[i];
        }
        free_ends -= meeting == 1;
    }
    for (guint i = 0; i < count; i++)
        components -= group[i] == i;
    g_assert_cmpint(components, ==, 0);
    g_assert_cmpint(free_ends, ==, 0);
}

static void assert_answer(GKeyFile *answers, const char *name, const Intersection *intersection)
{
    g_autoptr(GArray) witnesses = points_of(answers, name, "on_curve");
    g_autoptr(GArray) isolated = points_of(answers, name, "isolated");
    g_autoptr(GArray) wanted_doubles = points_of(answers, name, "double");
    g_autoptr(GArray) doubles = polyline_new();
    const double length = g_key_file_get_double(answers, name, "length", NULL);
    for (guint i = 0; i < witnesses->len; i++)
        g_assert_cmpfloat(distance_to_answer(intersection, polyline_point(witnesses, i)), <, SLACK);
    for (guint i = 0; i < intersection->special->len; i++)
        if (intersection_special(intersection, i)->kinds & SPECIAL_DOUBLE)
            g_array_append_val(doubles, intersection_special(intersection, i)->point);
    assert_near(total_length(intersection), length, 0.003 * length + SLACK);
    assert_same_set(intersection->isolated, isolated);
    assert_same_set(doubles, wanted_doubles);
    assert_topology(intersection, g_key_file_get_integer(answers, name, "components", NULL),
                    g_key_file_get_integer(answers, name, "ends", NULL));
    if (g_key_file_has_key(answers, name, "r_min", NULL)) {
        assert_near(intersection->radii.lo, g_key_file_get_double(answers, name, "r_min", NULL),
                    0.02);
        assert_near(intersection->radii.hi, g_key_file_get_double(answers, name, "r_max", NULL),
                    0.02);
    }
}

static void test_case(gconstpointer name)
{
    g_autoptr(GKeyFile) answers = load_answers();
    g_autoptr(Scene) scene = scene_from_case(name);
    for (guint first = 0; first < 2; first++) {
        g_autoptr(Intersection) intersection = solve_two(scene, first, 1 - first);
        g_assert_cmpint(intersection->overlap, ==,
                        g_key_file_get_boolean(answers, name, "overlap", NULL));
        assert_well_formed(scene, intersection,
                           MAX(RESIDUAL, g_key_file_get_double(answers, name, "residual", NULL)));
        if (!intersection->overlap)
            assert_answer(answers, name, intersection);
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_autoptr(GKeyFile) answers = load_answers();
    g_auto(GStrv) names = g_key_file_get_groups(answers, NULL);
    for (char **name = names; *name != NULL; name++)
        g_test_add_data_func(phrase_printf("/cases/%s", *name).text, *name, test_case);
    return g_test_run();
}
