/* The lessons that are drawn by moves. EPURE_SEED sets the first seed of the random ones. */
#include "export/report.h"
#include "geometry/polyline.h"
#include "lesson/compose.h"
#include "lesson/drafting/search.h"
#include "lesson/highlight.h"
#include "lesson/picture.h"
#include "support/random.h"
#include "support/rays.h"
#include "support/support.h"

#include <string.h>

#define CONE                                                                                       \
    "<surface id='A' caps='both'><axis dz='1'/><cone r1='40' h1='0' r2='0' h2='80'/></surface>"
#define BY_FACES "<lesson construction='faces'/>"

static void assert_moves_follow_their_parents(const Lesson *lesson)
{
    g_autofree bool *is_made = g_new0(bool, lesson_board(lesson)->moves->len);
    for (guint i = 0; i < lesson->steps->len; i++) {
        const GArray *made = lesson_step(lesson, i)->made;
        for (guint k = 0; made != NULL && k < made->len; k++) {
            const MoveId id = g_array_index(made, MoveId, k);
            guint count = 0;
            const MoveId *parents = move_parents(board_move(lesson_board(lesson), id), &count);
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
        const bool is_read = board_move(lesson_board(lesson), point->pictures[0])->is_read ||
                             board_move(lesson_board(lesson), point->pictures[1])->is_read;
        for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
            assert_near(
                vec2_distance(board_point(lesson_board(lesson), point->pictures[view]),
                              view_point(layout_view(&lesson->overview, view), point->point)),
                0, is_read ? READING_ERROR : 1e-5);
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
    g_assert_nonnull(lesson_board(lesson));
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
    g_assert_nonnull(lesson_board(lesson));
    g_assert_cmpuint(lesson->points->len, >=, 4);
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
}

static void test_a_line_pierces_a_cone_by_the_plane_through_the_apex(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves(CONE "<line id='L' x='18' y='-24' z='20' dx='-30' dy='8' dz='20'/>");
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
    g_assert_cmpstr(reason_at(lesson, (Vec3){18, -24, 20}), ==, "edge");
    g_assert_cmpstr(reason_at(lesson, (Vec3){-12, -16, 40}), ==, "edge");
    g_assert_nonnull(strstr(step_of(lesson, "plane")->text, "apex"));
}

/* The cylinder's circle crosses y = 0 at z = 30 ± 12, where the cone's radius is 25 ∓ 6. */
static void test_a_cylinder_end_on_is_used_in_the_side_view(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves(CONE "<surface id='B'><axis y='-5' z='30' dx='1'/><cylinder radius='13' "
                             "h1='-60' h2='60'/></surface>" BY_FACES);
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
    g_assert_nonnull(step_of(lesson, "true-view"));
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
        polyline_new(), &g_array_index(lesson->points, LessonPoint, 2).point, 1);
    g_autoptr(Drawing) drawing = drawing_new();
    highlight_points(lesson, 0, chosen, drawing);
    g_assert_cmpuint(count_arcs(drawing), ==, 0);
    highlight_points(lesson, lesson->steps->len - 1, chosen, drawing);
    g_assert_cmpuint(count_arcs(drawing), ==, 1);
}

static void assert_says(const Lesson *lesson, const char *id, const char *words)
{
    g_test_message("%s", step_of(lesson, id)->text);
    g_assert_nonnull(strstr(step_of(lesson, id)->text, localised(words).text));
}

static void assert_every_auxiliary_gives_points(const Lesson *lesson)
{
    for (guint step = 0; step < lesson->steps->len; step++) {
        guint count = 0;
        for (guint i = 0; i < lesson->points->len; i++)
            count += g_array_index(lesson->points, LessonPoint, i).step == step;
        g_assert_true(count > 0 || lesson_step(lesson, step)->auxiliary < 0);
    }
}

static void test_a_pipe_beside_a_cone_s_axis_is_cut_in_rulings(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/skew-cone.epure");
    assert_says(lesson, "section-2", "straight rulings");
    g_assert_cmpstr(reason_at(lesson, (Vec3){26.5, 0, 47}), ==, "outline");
    assert_every_auxiliary_gives_points(lesson);
}

static void test_a_hemisphere_is_a_sphere(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves("<surface id='S' caps='start'><axis dz='1'/><meridian><arc r='0' h='0' "
                        "radius='75' from='0' to='90'/>"
                        "</meridian></surface><surface id='B'><axis x='25' z='45' "
                        "dy='1'/><cylinder radius='20' h1='-90' "
                        "h2='90'/></surface>");
    assert_says(lesson, "given", "cut both in circles");
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
}

/* The second cone's apex touches the first one's rim, 94.21 from where the axes meet. */
static void test_the_spheres_stay_on_the_curve(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves("<surface id='K' caps='both'><axis dz='1'/><cone r1='72.16878364870321' "
                        "h1='0' r2='0' h2='125'/></surface>"
                        "<surface id='N' caps='both'><axis x='72.16878364870321' "
                        "dx='-0.766044443118978' dz='0.6427876096865393'/>"
                        "<cone r1='0' h1='0' r2='40' h2='150'/></surface>");
    assert_near(lesson->sweep.hi, 53, 1);
    assert_every_auxiliary_gives_points(lesson);
}

static void test_key_points_come_first_with_their_twins(gconstpointer name)
{
    g_autoptr(Lesson) lesson =
        lesson_from_file(phrase_printf("data/examples/%s.epure", (const char *)name).text);
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
    g_assert_nonnull(step_of(lesson, "contour"));
    for (guint i = 1; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        g_assert_true(!point->is_key || point[-1].is_key);
        g_assert_cmpstr(reason_at(lesson, (Vec3){point->point.x, -point->point.y, point->point.z}),
                        ==, point->reason);
    }
}

static void test_an_ellipse_gets_its_minor_axis(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/cone-section.epure");
    g_assert_cmpstr(reason_at(lesson, (Vec3){9.75, sqrt(29.25 * 29.25 - 9.75 * 9.75), 31.5}), ==,
                    "vertex");
    assert_says(lesson, "buried", "an ellipse");
}

static void test_a_tilted_pair_is_carried_back(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/tilted.epure");
    assert_points_come_from_moves(lesson);
    assert_says(lesson, "edge-view", "level line h");
    g_assert_nonnull(step_of(lesson, "carry-back"));
    g_assert_nonnull(step_of(lesson, "visibility-plan"));
}

static void test_the_answer_is_named(void)
{
    static const char *const cases[][2] = {{"monge", "two ellipses"},
                                           {"villarceau", "two circles"},
                                           {"viviani", "figure of eight"},
                                           {"tee", "penetration is full"},
                                           {"skew-cone", "penetration is partial"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Lesson) lesson =
            lesson_from_file(phrase_printf("data/examples/%s.epure", cases[i][0]).text);
        assert_says(lesson, "buried", cases[i][1]);
        g_assert_cmpuint(lesson->steps->len, <=, i == 0 ? 9 : 25);
    }
}

static void test_special_planes_need_no_new_view(void)
{
    g_autoptr(Lesson) torus =
        lesson_by_moves("<surface id='A'><axis dz='1'/><torus major='50' "
                        "minor='20'/></surface><plane id='P' y='-40' ny='1'/>");
    g_autoptr(Lesson) cone = lesson_by_moves(
        "<surface id='A'><axis dz='1'/><cone r1='40' h1='0' r2='0' h2='80'/></surface>"
        "<plane id='P' z='80' nx='2' nz='1'/>");
    g_assert_cmpint(torus->overview.count, ==, 2);
    g_assert_cmpuint(assert_points_come_from_moves(torus), ==, 0);
    assert_says(cone, "buried", "a straight line");
    g_assert_cmpuint(cone->auxiliaries->len, ==, 0);
}

static void test_two_cones_take_planes_through_their_apices(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves(CONE "<surface id='B'><axis x='-60' y='-5' z='30' dx='1'/><cone r1='22' "
                             "h1='0' r2='0' h2='140'/></surface>");
    g_assert_cmpstr(construction_name(lesson->construction), ==, "apices");
    g_assert_cmpuint(assert_points_come_from_moves(lesson), ==, 0);
    assert_says(lesson, "limits", "limiting plane");
    assert_every_auxiliary_gives_points(lesson);
}

/* The curve crosses the meridian a hair from the crest, within one chord. */
static void test_a_point_beside_a_crest_is_found(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves("<surface id='A'><axis dz='1'/><torus major='40' "
                        "minor='20'/></surface><surface id='B' caps='both'>"
                        "<axis y='10' dx='1'/><cylinder radius='40' h1='-40' h2='60'/></surface>");
    assert_points_come_from_moves(lesson);
    for (int sense = -1; sense <= 1; sense += 2)
        g_assert_cmpstr(reason_at(lesson, (Vec3){-40, 0, 20 * sense}), ==, "outline");
}

static void test_tilted_bodies_are_constructed(gconstpointer body)
{
    g_autoptr(Lesson) lesson = lesson_by_moves(body);
    assert_points_come_from_moves(lesson);
    g_assert_cmpuint(lesson->points->len, >=, 8);
}

static void test_an_apex_that_touches_a_face_is_found(void)
{
    g_autoptr(Lesson) lesson = lesson_by_moves(
        "<surface id='A' caps='both'><axis dz='1'/><cylinder radius='20' h1='0' h2='60'/></surface>"
        "<surface id='B' caps='both'><axis x='-10' y='-10' dz='1'/><cone r1='30' h1='-40' r2='0' "
        "h2='60'/></surface>");
    g_assert_cmpstr(reason_at(lesson, (Vec3){-10, -10, 60}), ==, "contact");
}

/* In the plan the cone's outline is x = 30. */
static void test_an_outline_along_the_projectors_gets_its_points(void)
{
    g_autoptr(Lesson) lesson =
        lesson_by_moves("<surface id='A' caps='both'><axis dz='1'/><cone r1='30' r2='0' h1='-30' "
                        "h2='40' du='30' dv='-10'/></surface>"
                        "<surface id='B' caps='both'><axis x='-10' dx='1'/><pyramid sides='6' "
                        "radius='40' h1='-40' h2='70'/></surface>");
    guint count = 0;
    for (guint i = 0; i < lesson->points->len; i++)
        count += fabs(g_array_index(lesson->points, LessonPoint, i).point.x - 30) < 1e-6;
    g_assert_cmpuint(count, ==, 2);
    assert_points_come_from_moves(lesson);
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
        g_test_message("%s", xml->str);
        g_autoptr(Element) document = document_from_text(xml->str);
        g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);

        if (lesson->drafting != NULL)
            points += lesson->points->len - assert_points_come_from_moves(lesson);
    }
    g_assert_cmpuint(points, >, (guint64)4 * rounds);
}

int main(int argc, char **argv)
{
    static const char *const examples[] = {"cone-window", "oblique-cone-cylinder", "prism-pyramid",
                                           "slotted-sphere", "truncated-pyramid"};
    static const char *const symmetric[] = {"cone-section", "elbow-outlet", "tee", "two-cones"};
    tests_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(symmetric); i++)
        g_test_add_data_func(phrase_printf("/drafting/%s", symmetric[i]).text, symmetric[i],
                             test_key_points_come_first_with_their_twins);
    g_test_add_func("/drafting/rulings", test_a_pipe_beside_a_cone_s_axis_is_cut_in_rulings);
    g_test_add_func("/drafting/hemisphere", test_a_hemisphere_is_a_sphere);
    g_test_add_func("/drafting/sweep", test_the_spheres_stay_on_the_curve);
    g_test_add_func("/drafting/minor-axis", test_an_ellipse_gets_its_minor_axis);
    g_test_add_func("/drafting/tilted", test_a_tilted_pair_is_carried_back);
    g_test_add_func("/drafting/answer", test_the_answer_is_named);
    g_test_add_func("/drafting/special-planes", test_special_planes_need_no_new_view);
    g_test_add_func("/drafting/crest", test_a_point_beside_a_crest_is_found);
    g_test_add_data_func("/drafting/rim-on-disc",
                         "<surface id='A' caps='both'><axis x='-10' dx='3' dz='4'/><cone r1='40' "
                         "r2='10' h1='-10' h2='40' dv='10'/></surface>"
                         "<surface id='B' caps='both'><axis x='-20' dx='1' dy='1'/><cone r1='40' "
                         "r2='10' h1='-30' h2='50'/></surface>",
                         test_tilted_bodies_are_constructed);
    g_test_add_data_func("/drafting/general-plane",
                         "<surface id='A'><axis dx='2' dy='-2' dz='-1'/><cone r1='40' h1='0' "
                         "r2='10' h2='30'/></surface>"
                         "<plane id='B' x='20' y='10' nx='2' ny='1' nz='1'/>",
                         test_tilted_bodies_are_constructed);
    g_test_add_data_func("/drafting/edge-past-a-ring",
                         "<surface id='A' caps='both'><axis dz='1'/><prism sides='6' radius='40' "
                         "h1='-10' h2='60' du='30' dv='-10'/></surface>"
                         "<surface id='B'><axis x='30' y='-20' z='10' dx='1' dz='1'/><torus "
                         "major='50' minor='20'/></surface>",
                         test_tilted_bodies_are_constructed);
    g_test_add_func("/drafting/profile-outline",
                    test_an_outline_along_the_projectors_gets_its_points);
    g_test_add_func("/drafting/apex", test_an_apex_that_touches_a_face_is_found);
    g_test_add_func("/drafting/apices", test_two_cones_take_planes_through_their_apices);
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
