/* The lessons that are drawn by moves. EPURE_SEED sets the first seed of the random ones. */
#include "export/report.h"
#include "geometry/polyline.h"
#include "lesson/compose.h"
#include "lesson/drafting/search.h"
#include "lesson/picture.h"
#include "support/random.h"
#include "support/rays.h"
#include "support/support.h"

#include <string.h>

#define CONE                                                                                       \
    "<surface id='A' caps='both'><axis dz='1'/><cone r1='40' h1='0' r2='0' h2='80'/></surface>"
#define BY_MOVES "<lesson construction='faces'/>"

static void assert_moves_follow_their_parents(const Lesson *lesson)
{
    g_autofree bool *is_made = g_new0(bool, lesson->board->moves->len);
    for (guint i = 0; i < lesson->steps->len; i++) {
        const GArray *made = lesson_step(lesson, i)->made;
        for (guint k = 0; made != NULL && k < made->len; k++) {
            const MoveId id = g_array_index(made, MoveId, k);
            guint count = 0;
            const MoveId *parents = move_parents(board_move(lesson->board, id), &count);
            for (guint n = 0; n < count; n++)
                g_assert_true(is_made[parents[n]]);
            g_assert_false(is_made[id]);
            is_made[id] = true;
        }
    }
    for (guint i = 0; i < 2 * lesson->points->len; i++)
        g_assert_true(is_made[g_array_index(lesson->points, LessonPoint, i / 2).pictures[i % 2]]);
}

/* Returns how many of the points are read off a curve. */
static guint assert_points_come_from_moves(const Lesson *lesson)
{
    guint read = 0;
    assert_moves_follow_their_parents(lesson);
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        const bool is_read = board_move(lesson->board, point->pictures[0])->is_read ||
                             board_move(lesson->board, point->pictures[1])->is_read;
        for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
            assert_near(
                vec2_distance(board_point(lesson->board, point->pictures[view]),
                              view_point(layout_view(&lesson->overview, view), point->point)),
                0, is_read ? 2 * READING_ERROR : 1e-5);
        assert_near(distance_to_answer(lesson->intersection, point->point), 0,
                    part_contact_width(lesson->part));
        read += is_read;
    }
    return read;
}

static Lesson *lesson_by_moves(const char *body)
{
    g_autoptr(Element) document = document_from_text(body);
    Lesson *lesson = lesson_for_document(document, NULL, NULL);
    g_assert_nonnull(lesson->board);
    return lesson;
}

static const char *reason_at(const Lesson *lesson, Vec3 point)
{
    for (guint i = 0; i < lesson->points->len; i++)
        if (vec3_distance(g_array_index(lesson->points, LessonPoint, i).point, point) < 1e-7)
            return g_array_index(lesson->points, LessonPoint, i).reason;
    return "none";
}

static const Step *step_of(const Lesson *lesson, const char *id)
{
    const Step *step = lesson_step(lesson, lesson_find_step(lesson, id, 0));
    g_assert_cmpstr(step->id, ==, id);
    return step;
}

static void test_example_is_exact(gconstpointer name)
{
    g_autoptr(Lesson) lesson =
        lesson_from_file(phrase_printf("data/examples/%s.epure", (const char *)name).text);
    g_assert_nonnull(lesson->board);
    g_assert_cmpuint(lesson->points->len, >=, 4);
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
}

static void test_a_line_pierces_a_cone_by_the_plane_through_the_apex(void)
{
    g_autoptr(Lesson) lesson = lesson_by_moves(
        CONE "<line id='L' x='18' y='-24' z='20' dx='-30' dy='8' dz='20'/>" BY_MOVES);
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
    g_assert_cmpstr(reason_at(lesson, (Vec3){18, -24, 20}), ==, "edge");
    g_assert_cmpstr(reason_at(lesson, (Vec3){-12, -16, 40}), ==, "edge");
    g_assert_nonnull(strstr(step_of(lesson, "edge-2-1")->text, "apex"));
}

/* The cylinder's circle crosses y = 0 at z = 30 ± 12, where the cone's radius is 25 ∓ 6. */
static void test_a_cylinder_end_on_is_used_in_the_side_view(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves(CONE "<surface id='B'><axis y='-5' z='30' dx='1'/><cylinder radius='13' "
                             "h1='-60' h2='60'/></surface>" BY_MOVES);
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
    g_assert_nonnull(step_of(lesson, "side-view"));
    g_assert_cmpstr(reason_at(lesson, (Vec3){19, 0, 42}), ==, "outline");
    g_assert_cmpstr(reason_at(lesson, (Vec3){-31, 0, 18}), ==, "outline");
    g_assert_nonnull(strstr(step_of(lesson, "buried")->text, "penetration is full"));
}

static void test_a_face_gives_the_vertex_of_its_hyperbola(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves(CONE "<surface id='B' caps='both'><axis dz='1'/><prism sides='4' "
                             "radius='25' h1='-10' h2='90'/></surface>");
    g_assert_cmpstr(reason_at(lesson, (Vec3){12.5, 12.5, 80 - 25 * G_SQRT2}), ==, "vertex");
    g_assert_cmpfloat(lesson->overview.datum.z, ==, -10);
}

static void test_polyhedra_get_a_table_and_stand_on_the_ground(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/prism-pyramid.epure");
    g_auto(GStrv) rows = g_strsplit(step_of(lesson, "curve")->matrix, "\n", -1);
    g_auto(GStrv) pieces = g_strsplit(rows[0], "–", -1);
    g_assert_cmpuint(g_strv_length(rows), ==, 3);
    g_assert_cmpuint(g_strv_length(pieces) - 1, ==, lesson->points->len);
    assert_near(lesson->overview.panels[VIEW_PLAN].ground[0].y,
                view_point(layout_view(&lesson->overview, VIEW_FRONT), (Vec3){0, 0, 0}).y, 1e-9);

    g_autofree char *json = report_steps(lesson, REPORT_JSON);
    g_assert_nonnull(strstr(json, "\"do\": \"ground\""));
    g_assert_nonnull(strstr(json, "{\"label\": \"1\", \"kind\": \"edge\", \"point\": ["));
}

static void test_bodies_on_one_ground_meet_where_their_rims_cross(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves(CONE "<surface id='B' caps='both'><axis x='50' dz='1'/><cylinder "
                             "radius='30' h1='0' h2='70' du='-10'/></surface>");
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
    g_assert_cmpstr(reason_at(lesson, (Vec3){32, -24, 0}), ==, "edge");
    g_assert_cmpstr(reason_at(lesson, (Vec3){32, 24, 0}), ==, "edge");
}

static void test_arcs_that_look_straight_get_no_auxiliaries(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/slotted-sphere.epure");
    for (guint i = 0; i < lesson->points->len; i++)
        g_assert_true(g_array_index(lesson->points, LessonPoint, i).is_key);
}

static guint count_arcs(const Drawing *drawing)
{
    guint count = 0;
    for (guint i = 0; i < drawing->items->len; i++)
        count += drawing_item(drawing, i)->kind == ITEM_ARC;
    return count;
}

static void test_a_chosen_point_shows_its_parallel_again(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/cone-window.epure");
    g_autoptr(GArray) chosen = g_array_append_vals(
        polyline_new(), &g_array_index(lesson->points, LessonPoint, 0).point, 1);
    g_autoptr(Drawing) drawing = drawing_new();
    picture_highlight(lesson, 0, chosen, drawing);
    g_assert_cmpuint(count_arcs(drawing), ==, 0);
    picture_highlight(lesson, lesson->steps->len - 1, chosen, drawing);
    g_assert_cmpuint(count_arcs(drawing), ==, 1);
}

static void test_random_parts(void)
{
    const guint rounds = property_rounds(60);
    guint points = 0;
    for (guint i = 0; i < rounds; i++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(property_first_seed() + i);
        g_autoptr(GString) xml = g_string_new(NULL);
        RaySolid solid = ray_solid_random(random, xml);
        ray_solid_clear(&solid);
        g_test_message("%s", g_string_append(xml, BY_MOVES)->str);
        g_autoptr(Element) document = document_from_text(xml->str);
        g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
        if (lesson->board != NULL)
            points += lesson->points->len - assert_points_come_from_moves(lesson);
    }
    g_assert_cmpuint(points, >, (guint64)4 * rounds);
}

int main(int argc, char **argv)
{
    static const char *const examples[] = {"cone-window", "oblique-cone-cylinder", "prism-pyramid",
                                           "slotted-sphere", "truncated-pyramid"};
    tests_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(examples); i++)
        g_test_add_data_func(phrase_printf("/drafting/%s", examples[i]).text, examples[i],
                             test_example_is_exact);
    g_test_add_func("/drafting/line-cone",
                    test_a_line_pierces_a_cone_by_the_plane_through_the_apex);
    g_test_add_func("/drafting/side-view", test_a_cylinder_end_on_is_used_in_the_side_view);
    g_test_add_func("/drafting/vertex", test_a_face_gives_the_vertex_of_its_hyperbola);
    g_test_add_func("/drafting/table", test_polyhedra_get_a_table_and_stand_on_the_ground);
    g_test_add_func("/drafting/one-ground", test_bodies_on_one_ground_meet_where_their_rims_cross);
    g_test_add_func("/drafting/profile", test_arcs_that_look_straight_get_no_auxiliaries);
    g_test_add_func("/drafting/retrace", test_a_chosen_point_shows_its_parallel_again);
    g_test_add_func("/drafting/random", test_random_parts);
    return g_test_run();
}
