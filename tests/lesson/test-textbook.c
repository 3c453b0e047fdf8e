/* Textbook tasks: each is stated in full, and gets auxiliaries that a hand can draw. */
#include "lesson/drafting/solve.h"
#include "lesson/reading.h"
#include "support/support.h"

#include <string.h>

#define BALL "<surface id='A'><axis z='42' dz='1'/><sphere radius='42'/></surface>"
#define CUTTER(axis, shape)                                                                        \
    "<surface id='B' caps='both' cuts='A'><axis " axis "/>" shape "</surface>"
#define OBLIQUE_PAIR                                                                               \
    BODY("A", "dz='1'", "cone r1='36' h1='0' r2='0' h2='90' du='50'")                              \
    BODY("B", "x='78' y='6' dz='1'", "cylinder radius='20' h1='0' h2='80' du='-72'")

static const Solution *solution_of(const Lesson *lesson)
{
    return lesson->drafting->solution;
}

static guint count_ordinary(const Lesson *lesson, Box3 box)
{
    guint count = 0;
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        count += !point->is_key && box3_overlaps(box, box3_around(point->point, 0));
    }
    return count;
}

static void test_a_slot_is_given_by_its_depth(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of(BODY("A", "dz='1'", "cylinder radius='30' h1='0' h2='80'") CUTTER(
            "z='80' dy='1'", "<prism h1='-40' h2='40'><corner u='-12' v='-27'/><corner u='12' "
                             "v='-27'/><corner u='12' v='25'/><corner u='-12' v='25'/></prism>"));
    const double floor =
        g_array_index(lesson->points, LessonPoint, lesson->points->len - 1).point.z;
    assert_says(lesson, "given", "out of");
    assert_shows(lesson, "given", "24");
    assert_shows(lesson, "given", phrase_printf("%.0f", 80 - floor).text);
}

static void test_a_slanting_plane_is_given_by_its_main_lines(void)
{
    g_autoptr(Lesson) lesson = lesson_of(
        BODY("A", "dz='1'",
             "cylinder radius='25' h1='0' h2='90'") "<plane id='P' z='45' nx='1' ny='-1' nz='2'/>");
    assert_shows(lesson, "given", "45°");
    assert_shows(lesson, "given", localised("26.6°").text);
    assert_says(lesson, "true-view", "join G to F");
    assert_shows(lesson, "true-view", "<i>F</i>");
    assert_says(lesson, "buried", "61.24");
}

static void test_a_line_is_given_by_a_point_and_two_angles(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of(CONE "<line id='L' y='-11' z='26' dx='4' dy='1' dz='-2'/>");
    const char *const sizes[] = {"11", "26", "14°", "26.6°"};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++)
        assert_shows(lesson, "given", localised(sizes[i]).text);
    const Find *find = solution_find(solution_of(lesson), 0);
    const Board *board = solution_of(lesson)->monge.board;
    g_assert_cmpfloat(find->aids[0].chosen.at.z, >, 10);
    g_assert_cmpfloat(vec2_distance(board_point(board, find->aids[0].image),
                                    board_point(board, find->aids[1].image)),
                      >, 25);
}

static void test_a_folded_line_has_depths_that_can_be_laid_off(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of("<surface id='A'><axis z='40' dz='1'/><sphere radius='35'/></surface>"
                  "<line id='B' y='-12' z='50' dx='3' dy='1' dz='1'/>");
    const Find *find = solution_find(solution_of(lesson), 0);
    for (int i = 0; i < 2; i++) {
        const Vec3 offset = vec3_sub(find->aids[i].chosen.at, (Vec3){0, 0, 40});
        g_assert_cmpfloat(
            fabs(vec3_dot(offset, monge_toward(&solution_of(lesson)->monge, find->view))), >, 3);
    }
}

static void test_spheres_serve_both_sides_of_a_branch(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of(BODY("A", "dz='1'", "cylinder radius='30' h1='0' h2='100'")
                      BODY("B", "z='35' angle='45'", "cylinder radius='20' h1='0' h2='75'"));
    const Interval all = {-100, 100};
    g_assert_cmpuint(count_ordinary(lesson, (Box3){all, all, {40, 54}}), >=, 2);
    g_assert_cmpuint(count_ordinary(lesson, (Box3){all, all, {60, 90}}), >=, 4);
    const GArray *spheres = solution_of(lesson)->auxiliaries;
    for (guint i = 0; i < spheres->len; i++)
        for (guint k = 0; k < i; k++)
            g_assert_cmpfloat(fabs(g_array_index(spheres, Auxiliary, i).measure -
                                   g_array_index(spheres, Auxiliary, k).measure),
                              >=, 2);
}

static void test_the_first_plane_keeps_off_the_limits(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of("<surface id='A' caps='both'><axis dz='1'/><meridian><arc r='0' h='0' "
                  "radius='50' from='0' to='90'/></meridian></surface>" BODY(
                      "B", "x='15' y='-10' dz='1'", "cone r1='28' h1='0' r2='0' h2='85'"));
    const double height = solution_auxiliary(solution_of(lesson), 0)->measure;
    g_assert_true(interval_holds(interval_widen(lesson->sweep, -2), height));
    assert_says(lesson, "given", "hemisphere");
}

static void test_a_sphere_and_a_cylinder_take_one_kind_of_plane(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of(BALL BODY("B", "x='16' y='-10' dz='1'", "cylinder radius='19' h1='0' h2='96'"));
    assert_says(lesson, "parallel", "twelve");
    for (guint i = 0; i < solution_of(lesson)->finds->len; i++) {
        const Find *find = solution_find(solution_of(lesson), i);
        if (find->probe.side == 1 && find->probe.reason != REASON_SYMMETRY)
            g_assert_cmpint(find->way, ==, WAY_PARALLEL);
    }
}

static void test_an_arc_that_the_compass_draws_gets_no_points(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of(BALL BODY("B", "dz='1'", "prism sides='3' radius='34' spin='90' h1='0' h2='96'"));
    const Interval all = {-100, 100};
    g_assert_cmpuint(count_ordinary(lesson, (Box3){all, {-17.01, -16.99}, all}), ==, 0);
    g_assert_cmpuint(count_ordinary(lesson, (Box3){all, all, all}), >, 0);
}

static void test_rulings_are_crossed_where_they_are_clear(void)
{
    g_autoptr(Lesson) lesson = lesson_of(OBLIQUE_PAIR);
    for (guint i = 0; i < solution_of(lesson)->finds->len; i++)
        if (solution_find(solution_of(lesson), i)->probe.reason == REASON_ORDINARY)
            g_assert_cmpint(solution_find(solution_of(lesson), i)->view, ==, VIEW_FRONT);
    assert_shows(lesson, "plane", "<i>N</i>");
}

static void test_the_joining_order_has_every_point(void)
{
    g_autoptr(Lesson) lesson = lesson_of(OBLIQUE_PAIR);
    g_autofree char *order =
        g_strconcat(lesson_step(lesson, place_of(lesson, "curve"))->matrix, "–",
                    lesson_step(lesson, place_of(lesson, "curve-2"))->matrix, "–", NULL);
    for (guint i = 0; i < lesson->points->len; i++) {
        const Phrase name = spoken_name(g_array_index(lesson->points, LessonPoint, i).label);
        g_assert_nonnull(strstr(order, phrase_printf("%s–", name.text).text));
    }
}

static void test_an_ellipse_is_one_stroke_through_its_double_points(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of(BODY("A", "dz='1'", "cylinder radius='26' h1='-55' h2='55'")
                      BODY("B", "dx='1'", "cylinder radius='26' h1='-65' h2='65'"));
    g_assert_cmpuint(lesson->drafting->strokes->len, ==, 2);
}

static void test_a_seen_run_ends_where_it_passes_behind(void)
{
    g_autoptr(Lesson) window = lesson_of(
        BALL CUTTER("z='42' dy='1'", "<prism sides='3' radius='27' spin='90' h1='-55' h2='55'/>"));
    g_autoptr(Lesson) branch = lesson_of(
        BODY("A", "dz='1'", "pyramid sides='4' radius='45' h1='0' h2='90'")
            BODY("B", "z='30' dx='1'", "prism sides='3' radius='18' spin='90' h1='-55' h2='55'"));
    assert_says(window, "visibility-plan", "Z₁–3–5–Z₃");
    assert_says(branch, "visibility-plan", "both its faces");
}

static void test_a_piece_on_a_hidden_outline_is_said_to_be_dashed(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of(BODY("A", "dz='1'", "cylinder radius='30' h1='0' h2='70'")
                      BODY("B", "x='30' y='-20' dz='1'", "cylinder radius='20' h1='0' h2='90'"));
    assert_says(lesson, "visibility", "dash the rest");
}

/* The curve crosses the highest parallel of the first torus 1.1 mm from its meridian. */
static void test_a_crest_is_found_beside_a_meridian(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of("<surface id='A'><axis dz='1'/><torus major='50' minor='30'/></surface>"
                  "<surface id='B'><axis x='20' z='40' dy='1' dz='1'/><torus major='50' "
                  "minor='20'/></surface>");
    double nearest = INFINITY;
    for (guint i = 0; i < lesson->points->len; i++)
        nearest = fmin(nearest, vec3_distance(g_array_index(lesson->points, LessonPoint, i).point,
                                              (Vec3){49.987, 1.145, 30}));
    g_assert_cmpfloat(nearest, <, 0.05);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/textbook/slot", test_a_slot_is_given_by_its_depth);
    g_test_add_func("/textbook/main-lines", test_a_slanting_plane_is_given_by_its_main_lines);
    g_test_add_func("/textbook/line", test_a_line_is_given_by_a_point_and_two_angles);
    g_test_add_func("/textbook/folded-line", test_a_folded_line_has_depths_that_can_be_laid_off);
    g_test_add_func("/textbook/spread", test_spheres_serve_both_sides_of_a_branch);
    g_test_add_func("/textbook/first-plane", test_the_first_plane_keeps_off_the_limits);
    g_test_add_func("/textbook/one-kind", test_a_sphere_and_a_cylinder_take_one_kind_of_plane);
    g_test_add_func("/textbook/compass", test_an_arc_that_the_compass_draws_gets_no_points);
    g_test_add_func("/textbook/rulings", test_rulings_are_crossed_where_they_are_clear);
    g_test_add_func("/textbook/order", test_the_joining_order_has_every_point);
    g_test_add_func("/textbook/one-stroke",
                    test_an_ellipse_is_one_stroke_through_its_double_points);
    g_test_add_func("/textbook/seen-runs", test_a_seen_run_ends_where_it_passes_behind);
    g_test_add_func("/textbook/hidden-outline",
                    test_a_piece_on_a_hidden_outline_is_said_to_be_dashed);
    g_test_add_func("/textbook/crest", test_a_crest_is_found_beside_a_meridian);
    return g_test_run();
}
