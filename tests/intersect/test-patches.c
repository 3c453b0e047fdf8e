#include "support/random.h"
#include "support/support.h"

/* Exactly z = (across·x² + deep·y²) / 40 + lift, over the square from −40 to 40. */
static void append_quadric(GString *xml, const char *id, int across, int deep, int lift)
{
    static const int squares[] = {40, -40, 40};
    g_string_append_printf(xml, "<patch id='%s'>", id);
    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 3; column++)
            g_string_append_printf(xml, "<point x='%d' y='%d' z='%d'/>", 40 * (column - 1),
                                   40 * (row - 1),
                                   across * squares[column] + deep * squares[row] + lift);
    g_string_append(xml, "</patch>");
}

static Intersection *solve_against(int deep, const char *other)
{
    g_autoptr(GString) xml = g_string_new(NULL);
    append_quadric(xml, "A", 1, deep, 0);
    g_autoptr(Scene) scene = scene_from_text(g_string_append(xml, other)->str);
    Intersection *answer = solve_two(scene, 0, 1);
    g_assert_cmpint(answer->method, ==, METHOD_PATCH);
    assert_well_formed(scene, answer, RESIDUAL);
    return answer;
}

static void assert_bowl_circle(const char *other, double radius)
{
    g_autoptr(Intersection) answer = solve_against(1, other);
    g_assert_cmpuint(answer->branches->len, ==, 1);
    const Branch *branch = intersection_branch(answer, 0);
    g_assert_true(branch->closed);
    assert_near(branch->length, 2 * G_PI * radius, 4 * CHORD_TOLERANCE);
    for (guint i = 0; i < branch->points->len; i++) {
        const Vec3 point = branch_point(branch, i);
        assert_near(hypot(point.x, point.y), radius, RESIDUAL);
        assert_near(point.z, radius * radius / 40, RESIDUAL);
    }
}

static void test_circles_on_a_paraboloid(void)
{
    g_autoptr(GString) dome = g_string_new(NULL);
    append_quadric(dome, "B", -1, -1, 45);
    assert_bowl_circle(dome->str, 30);
    assert_bowl_circle("<plane id='B' z='10' nz='1'/>", 20);
    assert_bowl_circle("<plane id='B' z='0.001' nz='1'/>", 0.2);
    assert_bowl_circle("<surface id='B'><axis dz='1'/><cylinder radius='25' h2='60'/></surface>",
                       25);
    assert_bowl_circle("<surface id='B'><axis dz='1'/><sphere radius='sqrt(500)'/></surface>", 20);
}

/* The parabola z = x² / 40 from −40 to 40. */
static void test_branch_ends_on_the_border(void)
{
    g_autoptr(Intersection) answer = solve_against(1, "<plane id='B' ny='1'/>");
    g_assert_cmpuint(intersection_count_special(answer, SPECIAL_RIM), ==, 2);
    assert_near(total_length(answer), 40 * sqrt(5) + 20 * asinh(2), 4 * CHORD_TOLERANCE);
}

static void test_contacts(void)
{
    g_autoptr(Intersection) touch = solve_against(1, "<plane id='B' nz='1'/>");
    g_assert_cmpuint(touch->branches->len, ==, 0);
    g_assert_cmpuint(touch->isolated->len, ==, 1);

    g_autoptr(Intersection) cross = solve_against(-4, "<plane id='B' nz='1'/>");
    g_assert_cmpuint(intersection_count_special(cross, SPECIAL_DOUBLE), ==, 1);
    assert_near(total_length(cross), 4 * hypot(40, 20), RESIDUAL);

    g_autoptr(GString) other = g_string_new(NULL);
    append_quadric(other, "B", 2, -3, 0);
    g_autoptr(Intersection) patches = solve_against(1, other->str);
    g_assert_cmpuint(intersection_count_special(patches, SPECIAL_DOUBLE), ==, 1);
    g_assert_cmpuint(patches->branches->len, ==, 4);

    append_quadric(g_string_truncate(other, 0), "B", 1, 1, 0);
    g_autoptr(Intersection) same = solve_against(1, other->str);
    g_assert_true(same->overlap);
}

static void append_random_patch(GString *xml, const char *id, GRand *random)
{
    const Frame3 frame = frame3_about((Line){random_point(random, 10), random_direction(random)});
    g_string_append_printf(xml, "<patch id='%s'>", id);
    for (int row = -1; row <= 1; row++) {
        for (int column = -1; column <= 1; column++) {
            const Vec3 point = vec3_add(frame3_point(&frame, (Vec3){55.0 * column, 55.0 * row, 0}),
                                        random_point(random, 18));
            g_string_append_printf(xml, "<point x='%.17g' y='%.17g' z='%.17g'/>", point.x, point.y,
                                   point.z);
        }
    }
    g_string_append(xml, "</patch>");
}

static void test_random_pairs_lie_on_both(void)
{
    guint meeting = 0;
    for (guint seed = 0; seed < property_rounds(40); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(GString) xml = g_string_new(NULL);
        g_autofree char *shape = random_shape(random, 1);
        append_random_patch(xml, "A", random);
        if (seed % 2 == 0)
            append_random_patch(xml, "B", random);
        else
            append_surface(xml, "B", (Line){random_point(random, 20), random_direction(random)},
                           shape);
        g_test_message("seed %u", seed);
        g_autoptr(Scene) scene = scene_from_text(xml->str);
        g_autoptr(Intersection) answer = solve_two(scene, 0, 1);
        assert_well_formed(scene, answer, RESIDUAL);
        meeting += !intersection_is_empty(answer);
    }
    g_assert_cmpuint(meeting, >, property_rounds(40) / 2);
}

/* The bowl bends no tighter than 20 mm, so a point within 15 mm along a normal has that foot. */
static void test_foot_of_a_normal(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GString) xml = g_string_new(NULL);
    append_quadric(xml, "A", 1, 1, 0);
    g_autoptr(Scene) scene = scene_from_text(xml->str);
    for (guint i = 0; i < property_rounds(500); i++) {
        Vec3 foot = random_point(random, 39);
        foot.z = (foot.x * foot.x + foot.y * foot.y) / 40;
        const Vec3 normal = vec3_unit((Vec3){-foot.x / 20, -foot.y / 20, 1});
        const Vec3 point = vec3_step(foot, normal, g_rand_double_range(random, -15, 15));
        assert_near(vec3_distance(patch_foot(scene_object(scene, 0)->patch, point).point, foot), 0,
                    RESIDUAL);
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/patches/foot", test_foot_of_a_normal);
    g_test_add_func("/patches/circles", test_circles_on_a_paraboloid);
    g_test_add_func("/patches/border", test_branch_ends_on_the_border);
    g_test_add_func("/patches/contacts", test_contacts);
    g_test_add_func("/patches/random", test_random_pairs_lie_on_both);
    return g_test_run();
}
