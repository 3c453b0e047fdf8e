/* A plane with a plane or a line. */
#include "intersect/properties.h"

typedef enum {
    LIE_ACROSS,
    LIE_APART,
    LIE_WITHIN,
    N_LIES,
} Lie;

/* A plane's normal or a line, which lies as asked to the xy plane of the frame. */
static Line random_second(GRand *random, const Frame3 *frame, bool is_line, Lie lie)
{
    Line local = {.origin = random_point(random, 50)};
    local.direction = random_direction(random);
    if (lie != LIE_ACROSS) {
        local.origin.z = lie == LIE_APART ? pow(10, g_rand_double_range(random, -6, 2)) : 0;
        local.direction = is_line ? (Vec3){local.direction.x, local.direction.y, 0}
                                  : (Vec3){0, 0, local.direction.z};
    }
    return (Line){frame3_point(frame, local.origin), frame3_vector(frame, local.direction)};
}

static void assert_answer_fits(const Scene *scene, const Intersection *answer, bool is_line,
                               Lie lie)
{
    g_assert_cmpint(answer->overlap, ==, lie == LIE_WITHIN && !is_line);
    g_assert_cmpuint(answer->isolated->len, ==, lie == LIE_ACROSS && is_line);
    g_assert_cmpuint(answer->branches->len, ==, lie == (is_line ? LIE_WITHIN : LIE_ACROSS));
    const GArray *points =
        answer->branches->len > 0 ? intersection_branch(answer, 0)->points : answer->isolated;
    for (guint i = 0; i < points->len; i++)
        for (guint side = 0; side < 2; side++)
            g_assert_cmpfloat(
                distance_to_object(scene_object(scene, side), g_array_index(points, Vec3, i)), <=,
                RESIDUAL);
}

static bool check_flats(gconstpointer element, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    const bool is_line = g_str_equal(element, "line");
    const Lie lie = (Lie)g_rand_int_range(random, 0, N_LIES);
    const Frame3 frame = random_frame(random);
    g_autoptr(GString) xml = g_string_new(NULL);
    append_flat(xml, "plane", (Line){frame.origin, frame.z});
    g_string_replace(xml, "id='B'", "id='A'", 1);
    append_flat(xml, element, random_second(random, &frame, is_line, lie));
    g_test_message("seed %u: %s", seed, xml->str);
    g_autoptr(Scene) scene = scene_from_text(xml->str);
    for (guint first = 0; first < 2; first++) {
        g_autoptr(Intersection) answer = solve_two(scene, first, 1 - first);
        assert_answer_fits(scene, answer, is_line, lie);
    }
    return lie != LIE_APART;
}

static void test_flats(gconstpointer element)
{
    run_rounds(check_flats, element);
}

void add_flat_tests(void)
{
    g_test_add_data_func("/properties/flats/plane", "plane", test_flats);
    g_test_add_data_func("/properties/flats/line", "line", test_flats);
}
