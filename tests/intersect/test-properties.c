/* What must hold for any pair, tried on seeded random ones. EPURE_SEED runs one round alone. */
#include "support/random.h"
#include "support/support.h"

typedef struct {
    const char *name;
    /* The second axis, when the first is z. */
    Line (*place)(GRand *random);
} Position;

static double whole_or_any(GRand *random, double reach)
{
    const double value = g_rand_double_range(random, -reach, reach);
    return g_rand_boolean(random) ? value : 10 * round(value / 10);
}

static Line place_meeting(GRand *random)
{
    const Vec3 direction = g_rand_boolean(random) ? random_direction(random) : (Vec3){1, 0, 0};
    const Vec3 centre = {0, 0, whole_or_any(random, 20)};
    return (Line){vec3_step(centre, direction, whole_or_any(random, 20)), direction};
}

static const Position POSITIONS[] = {
    {"meeting", place_meeting},
};

static Line moved(Line line, const Frame3 *frame, double scale)
{
    return (Line){frame3_point(frame, vec3_scale(line.origin, scale)),
                  frame3_vector(frame, line.direction)};
}

static char *random_pair(const Position *position, guint32 seed, const Frame3 *frame, double scale)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autofree char *first = random_shape(random, scale);
    g_autofree char *second = random_shape(random, scale);
    GString *xml = g_string_new(NULL);
    append_surface(xml, "A", moved((Line){{0, 0, 0}, {0, 0, 1}}, frame, scale), first);
    append_surface(xml, "B", moved(position->place(random), frame, scale), second);
    return g_string_free(xml, FALSE);
}

static double gap_at(const Scene *scene, Vec2 on_meridian, double angle)
{
    return distance_to_object(scene_object(scene, 1),
                              surface_point(&scene_object(scene, 0)->surface, on_meridian, angle));
}

/* Looks for common points without the solver: round a random parallel of the first surface, to
 * where the second is nearest. Any that it finds must be in the answer. */
static void assert_nothing_is_missed(const Scene *scene, const Intersection *intersection,
                                     GRand *random)
{
    const Surface *surface = &scene_object(scene, 0)->surface;
    const Piece *piece =
        meridian_piece(surface->meridian,
                       (guint)g_rand_int_range(random, 0, (int)meridian_length(surface->meridian)));
    const Vec2 on_meridian = piece_at(piece, interval_at(piece->range, g_rand_double(random)));
    for (int sector = 0; sector < 8; sector++) {
        Interval angles = {sector * G_PI_4, (sector + 1) * G_PI_4};
        while (interval_width(angles) > 1e-10 &&
               gap_at(scene, on_meridian, interval_middle(angles)) <=
                   fabs(on_meridian.x) * interval_width(angles)) {
            const Interval inner = {interval_at(angles, 0.49), interval_at(angles, 0.51)};
            angles = gap_at(scene, on_meridian, inner.lo) < gap_at(scene, on_meridian, inner.hi)
                         ? (Interval){angles.lo, inner.hi}
                         : (Interval){inner.lo, angles.hi};
        }
        const bool is_crossing = gap_at(scene, on_meridian, angles.lo + 1e-4) > 1e-6 &&
                                 gap_at(scene, on_meridian, angles.lo - 1e-4) > 1e-6;
        if (interval_width(angles) <= 1e-10 && is_crossing)
            g_assert_cmpfloat(
                distance_to_answer(intersection, surface_point(surface, on_meridian, angles.lo)),
                <=, CHORD_TOLERANCE);
    }
}

/* `other` is the answer for the pair scaled and then moved into `frame`. */
static void assert_same_answer(const Intersection *one, const Intersection *other,
                               const Frame3 *frame, double scale)
{
    g_autofree char *first = intersection_describe(one);
    g_autofree char *second = intersection_describe(other);
    g_assert_cmpstr(first, ==, second);
    if (one->overlap)
        return;
    assert_near(total_length(one), total_length(other) / scale, 1e-3 * total_length(one) + 0.01);
    for (guint i = 0; i < one->branches->len; i++) {
        const Branch *branch = intersection_branch(one, i);
        for (guint k = 0; k < branch->points->len; k += 1 + branch->points->len / 8)
            g_assert_cmpfloat(
                distance_to_answer(other,
                                   frame3_point(frame, vec3_scale(branch_point(branch, k), scale))),
                <=, CHORD_TOLERANCE);
    }
}

static bool check_round(const Position *position, guint32 seed)
{
    const Frame3 world = frame3_about((Line){{0, 0, 0}, {0, 0, 1}});
    g_autoptr(GRand) random = g_rand_new_with_seed(~seed);
    g_autofree char *xml = random_pair(position, seed, &world, 1);
    g_test_message("seed %u: %s", seed, xml);
    g_autoptr(Scene) scene = scene_from_text(xml);
    g_autoptr(Intersection) answer = solve_two(scene, 0, 1);
    assert_well_formed(scene, answer, RESIDUAL);
    for (int i = 0; i < 3 && !answer->overlap; i++)
        assert_nothing_is_missed(scene, answer, random);

    g_autoptr(Intersection) swapped = solve_two(scene, 1, 0);
    assert_same_answer(answer, swapped, &world, 1);

    const Frame3 frame = random_frame(random);
    const double scale = g_rand_double_range(random, 0.3, 3);
    g_autofree char *other_xml = random_pair(position, seed, &frame, scale);
    g_autoptr(Scene) other_scene = scene_from_text(other_xml);
    g_autoptr(Intersection) other = solve_two(other_scene, 0, 1);
    assert_same_answer(answer, other, &frame, scale);
    return !intersection_is_empty(answer);
}

static void test_position(gconstpointer position)
{
    if (g_getenv("EPURE_SEED") != NULL) {
        check_round(position, (guint32)g_ascii_strtoull(g_getenv("EPURE_SEED"), NULL, 10));
        return;
    }
    const guint rounds = property_rounds(150);
    guint meeting = 0;
    for (guint32 seed = 1; seed <= rounds; seed++)
        meeting += check_round(position, seed);
    g_assert_cmpuint(meeting, >, rounds / 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(POSITIONS); i++)
        g_test_add_data_func(phrase_printf("/properties/%s", POSITIONS[i].name).text, &POSITIONS[i],
                             test_position);
    return g_test_run();
}
