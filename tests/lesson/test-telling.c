/* What the lessons on the board say and show, held against how a textbook solves each task. */
#include "drawing/hatch.h"
#include "export/report.h"
#include "lesson/compose.h"
#include "lesson/highlight.h"
#include "lesson/picture.h"
#include "lesson/reading.h"
#include "support/random.h"
#include "support/rays.h"
#include "support/support.h"

#include <string.h>

static void assert_captions_are_short(const Lesson *lesson)
{
    for (guint i = 0; i < lesson->steps->len; i++) {
        g_auto(GStrv) sentences = g_strsplit(lesson_step(lesson, i)->text, ". ", -1);
        if (g_strv_length(sentences) > 2)
            g_error("%s: %s", lesson_step(lesson, i)->id, lesson_step(lesson, i)->text);
    }
}

static void test_a_caption_has_at_most_two_sentences(void)
{
    g_autoptr(GPtrArray) paths = source_files("data/examples");
    guint checked = 0;
    for (guint i = 0; i < paths->len + property_rounds(60); i++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(property_first_seed() + i);
        g_autoptr(GString) xml = g_string_new(NULL);
        RaySolid solid = ray_solid_random(random, xml);
        ray_solid_clear(&solid);
        g_autoptr(Element) document =
            i < paths->len ? document_from_file(paths->pdata[i]) : document_from_text(xml->str);
        g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
        if (i >= paths->len && (lesson->drafting == NULL || lesson->drafting->strokes->len == 0))
            continue;
        assert_captions_are_short(lesson);
        checked++;
    }
    g_assert_cmpuint(checked, >, paths->len);
}

/* At the height of the cylinder's axis the cone has the radius 30. */
static void test_a_key_point_names_its_line_and_its_plane(void)
{
    g_autoptr(Lesson) lesson =
        lesson_of(CONE BODY("B", "z='30' dx='1'", "cylinder radius='20' h1='-60' h2='60'"));
    assert_says(lesson, "outline-2-plan", "Through e lay the plane β");
    assert_says(lesson, "outline-2-plan", "r = 30");
    assert_shows(lesson, "outline-2-plan", "β");
    assert_shows(lesson, "outline-2-plan", "<i>e</i>");
    assert_shows(lesson, "position", "⌀90");
    assert_shows(lesson, "position", "120");
}

static void test_a_foot_within_a_base_is_no_part_of_the_curve(void)
{
    g_autoptr(Lesson) prism =
        lesson_of(CONE BODY("B", "dz='1'", "prism sides='6' radius='30' h1='0' h2='100'"));
    g_autoptr(Lesson) pipe =
        lesson_of(CONE BODY("B", "x='15' y='-10' dz='1'", "cylinder radius='25' h1='0' h2='100'"));
    assert_says(prism, "buried", "one closed line, made of 6 arcs of hyperbolas");
    for (guint i = 0; i < prism->points->len; i++)
        g_assert_cmpfloat(g_array_index(prism->points, LessonPoint, i).point.z, >, 29);
    assert_near(pipe->sweep.lo, 90 - 2 * (25 + hypot(15, 10)), 0.01);
}

static void test_an_end_that_only_touches_is_not_in_the_answer(void)
{
    g_autoptr(Lesson) ball = lesson_of(BODY("A", "z='45' dz='1'", "sphere radius='45'") BODY(
        "B", "x='10' y='-10' dz='1'", "cylinder radius='22' h1='0' h2='110'"));
    g_autoptr(Lesson) ring =
        lesson_of(BODY("A", "z='20' dz='1'", "torus major='45' minor='20'")
                      BODY("B", "x='55' dz='1'", "cylinder radius='20' h1='0' h2='70'"));
    g_autoptr(Lesson) coaxial =
        lesson_of(CONE BODY("B", "dz='1'", "cylinder radius='20' h1='0' h2='100'"));
    assert_says(ball, "buried", "The penetration is full");
    assert_says(ring, "buried", "The penetration is partial");
    g_assert_cmpuint(ring->drafting->strokes->len, ==, 1);
    assert_says(coaxial, "circles", "Its radius is 20");
}

static void test_a_slanting_end_is_folded_and_needs_no_view(void)
{
    g_autoptr(Lesson) lesson = lesson_of(
        BODY("A", "dz='1'", "cylinder radius='35' h1='0' h2='130'")
            BODY("B", "y='-10' z='40' dx='1' dz='1'", "cylinder radius='20' h1='0' h2='100'"));
    g_assert_cmpint(lesson->overview.count, ==, 2);
    assert_says(lesson, "section-2", "Fold half of its end circle");
}

static void test_mirror_planes_share_a_step(void)
{
    g_autoptr(Lesson) lesson = lesson_of(BODY("A", "dz='1'", "torus major='45' minor='20'") BODY(
        "B", "x='55' dz='1'", "cylinder radius='25' h1='-40' h2='40'"));
    const guint step = place_of(lesson, "auxiliary-1");
    double sum = 0;
    for (guint i = 0; i < lesson->points->len; i++)
        if (g_array_index(lesson->points, LessonPoint, i).step == step)
            sum += g_array_index(lesson->points, LessonPoint, i).point.z;
    assert_says(lesson, "auxiliary-1", "mirror image");
    assert_near(sum, 0, 1e-6);
}

static void test_a_cut_off_ellipse_keeps_its_minor_axis(void)
{
    g_autoptr(Lesson) lesson = lesson_of(
        BODY("A", "dz='1'",
             "cylinder radius='30' h1='0' h2='90'") "<plane id='B' z='15' nx='-1' nz='1'/>");
    assert_says(lesson, "minor-axis", "as long as the diameter");
    assert_says(lesson, "contour", "at 1.");
}

static void test_a_hole_gets_its_third_view(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/cone-window.epure");
    g_assert_cmpint(lesson->overview.count, ==, 3);
    g_assert_cmpuint(lesson_step(lesson, lesson->steps->len - 1)->views, ==,
                     layout_all_views(&lesson->overview));
}

static void test_polyhedra_take_planes_through_the_apex(void)
{
    g_autoptr(Lesson) lesson = lesson_of(
        BODY("A", "dz='1'", "pyramid sides='3' radius='38' h1='0' h2='90' du='60' dv='10'")
            BODY("B", "x='85' y='8' dz='1'",
                 "prism sides='4' radius='16' h1='0' h2='75' du='-85' dv='-6'"));
    g_assert_cmpstr(construction_name(lesson->construction), ==, "apices");
    assert_says(lesson, "range", "the penetration is full");
    assert_says(lesson, "edges-1", "Draw the trace β through the foot of AS");
    g_assert_cmpuint(lesson->points->len, ==, 10);
}

static void test_a_cylinder_is_cut_on_twelve_rulings(void)
{
    g_autoptr(Lesson) lesson = lesson_of(
        BODY("A", "dz='1'",
             "cylinder radius='30' h1='0' h2='90'") "<plane id='B' z='45' nx='-1' nz='2'/>");
    g_assert_cmpuint(lesson->points->len, ==, 12);
    for (guint i = 0; i < lesson->points->len; i++) {
        const Vec3 point = g_array_index(lesson->points, LessonPoint, i).point;
        assert_near(remainder(atan2(point.y, point.x), G_PI / 6), 0, 1e-9);
    }
}

static void test_a_line_is_taught_through_any_body(void)
{
    g_autoptr(Lesson) cone = lesson_from_file("data/examples/line-cone.epure");
    g_autoptr(Lesson) pyramid = lesson_of(
        BODY("A", "dz='1'",
             "pyramid sides='3' radius='45' spin='10' h1='0' h2='80'") "<line id='B' y='-5' z='25' "
                                                                       "dx='4' dy='-1' dz='1'/>");
    assert_shows(cone, "trace", symbol_markup("P0", "").text);
    assert_shows(cone, "plane", symbol_markup("S", "").text);
    assert_says(pyramid, "section", "a polygon K");
    /* Names keep their commas in every locale. */
    g_assert_nonnull(strstr(lesson_step(pyramid, place_of(pyramid, "visibility"))->text,
                            "at 1, 2 on the side that is seen"));
}

static void test_the_method_suits_the_pair(void)
{
    g_autoptr(Lesson) elbow =
        lesson_of("<surface id='A' from='180' to='270' flats='yes'><axis dy='1'/><torus major='60' "
                  "minor='20'/></surface>" BODY("B", "x='-45' z='40' dz='1'",
                                                "cone r1='16' h1='0' r2='10' h2='60'"));
    g_autoptr(Lesson) ring = lesson_of(BODY("A", "dz='1'", "torus major='40' minor='20'") BODY(
        "B", "dx='1'", "cylinder radius='12' h1='40' h2='90'"));
    g_assert_cmpstr(construction_name(elbow->construction), ==, "eccentric");
    g_assert_cmpstr(construction_name(ring->construction), ==, "parallels");
    g_assert_cmpstr(construction_name(ring->choices[1]), ==, "spheres");
}

static void test_a_parabola_s_normal_is_constructed(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/ellipsoid-paraboloid.epure");
    guint count = 0;
    for (guint i = 0; i < lesson->points->len; i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        if (!g_str_equal(point->reason, "limit"))
            continue;
        g_assert_false(board_move(lesson_board(lesson), point->pictures[VIEW_PLAN])->is_read);
        assert_near(point->point.z, 42 + 48.0 * 48 / 200, 1e-6);
        count++;
    }
    g_assert_cmpuint(count, ==, 4);
}

static void test_one_lesson_goes_through_every_pair(void)
{
    g_autoptr(Element) document = document_from_file("data/examples/three-objects.epure");
    document_set_construction(document, "pairs");
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    g_assert_cmpuint(lesson->chapters->len, ==, 2);
    g_assert_cmpstr(lesson_step(lesson, lesson->steps->len - 1)->id, ==, "whole");
    const Lesson *second = lesson_chapter(lesson, 1);
    g_assert_cmpstr(lesson_step(lesson, second->first_step)->title, ==, "Ring ∩ Post");
    g_autoptr(GArray) listed =
        picture_points(lesson, (Moment[]){moment_at(lesson->steps->len - 2)});
    g_assert_cmpuint(listed->len, ==, second->points->len);

    g_autofree char *json = report_steps(lesson, REPORT_JSON);
    g_auto(GStrv) grounds = g_strsplit(json, "\"do\": \"ground\"", -1);
    g_assert_cmpuint(g_strv_length(grounds), ==, 2);
    g_assert_nonnull(strstr(json, "\"front\": \"p2.m"));
}

static void test_a_picked_circle_shows_what_it_was_made_from(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/cone-cylinder.epure");
    const guint step = place_of(lesson, "sphere");
    const View *front = layout_view(&lesson->overview, VIEW_FRONT);
    const Vec2 centre = view_point(front, lesson->plan.axes.centre);
    const double radius = lesson_step(lesson, step)->measure;
    const MoveId picked =
        highlight_pick(lesson, step, vec2_step(centre, vec2_polar(1), radius), 0.1);
    g_assert_cmpint(board_move(lesson_board(lesson), picked)->kind, ==, MOVE_CIRCLE);
    g_assert_cmpuint(highlight_pick(lesson, 0, vec2_step(centre, vec2_polar(1), radius), 0.1), ==,
                     NO_MOVE);

    g_autoptr(Drawing) drawing = drawing_new();
    highlight_figure(lesson, step, picked, drawing);
    const Item *ring = drawing_item(drawing, drawing->items->len - 2);
    g_assert_cmpint(ring->shape, ==, MARK_SELECTED);
    assert_near(vec2_distance(*drawing_points(drawing, ring), centre), 0, 1e-9);
    assert_near(drawing_item(drawing, drawing->items->len - 1)->radius, radius, 1e-9);
}

static void test_a_steep_edge_needs_no_plane_to_meet_one_seen_edge_on(void)
{
    g_autoptr(Lesson) lesson = lesson_of(BODY("A", "dz='1'",
                                              "pyramid sides='5' radius='42' spin='10' h1='0' "
                                              "h2='86'") "<plane id='B' z='36' nx='1' nz='2'/>");
    for (guint i = 0; i < lesson->steps->len; i++)
        g_assert_null(strstr(lesson_step(lesson, i)->text, "β"));
}

static void test_a_profile_edge_is_crossed_in_the_view_of_each_face(void)
{
    g_autoptr(Lesson) lesson = lesson_of(
        BODY("A", "dz='1'", "pyramid sides='4' radius='50' h1='0' h2='88'")
            BODY("B", "x='6' dz='1'", "prism sides='4' radius='27' spin='45' h1='0' h2='70'"));
    assert_says(lesson, "edges-1-3", "in whichever view shows its face edge on");
}

/* The lines' lengths times their spacing give the area. */
static void test_hatching_leaves_a_hole_clear(void)
{
    g_autoptr(GArray) sides = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (int i = 0; i < 16; i++) {
        const double angle = G_PI_4 + G_PI_2 * floor((i + 1) / 2.0);
        g_array_append_vals(sides,
                            (Vec2[]){vec2_scale(vec2_polar(angle), (i < 8 ? 10 : 5) * G_SQRT2)}, 1);
    }
    g_autoptr(Drawing) drawing = drawing_new();
    hatch_draw(drawing, (Ink){ROLE_PROJECTOR, OWNER_NONE}, sides, 0.1);
    double length = 0;
    for (guint i = 0; i < drawing->points->len; i += 2)
        length += vec2_distance(g_array_index(drawing->points, Vec2, i),
                                g_array_index(drawing->points, Vec2, i + 1));
    assert_near(0.1 * length, 20 * 20 - 10 * 10, 0.1);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/telling/two-sentences", test_a_caption_has_at_most_two_sentences);
    g_test_add_func("/telling/names", test_a_key_point_names_its_line_and_its_plane);
    g_test_add_func("/telling/shared-base", test_a_foot_within_a_base_is_no_part_of_the_curve);
    g_test_add_func("/telling/touching-end", test_an_end_that_only_touches_is_not_in_the_answer);
    g_test_add_func("/telling/folded-end", test_a_slanting_end_is_folded_and_needs_no_view);
    g_test_add_func("/telling/mirror-planes", test_mirror_planes_share_a_step);
    g_test_add_func("/telling/cut-off", test_a_cut_off_ellipse_keeps_its_minor_axis);
    g_test_add_func("/telling/third-view", test_a_hole_gets_its_third_view);
    g_test_add_func("/telling/polyhedra", test_polyhedra_take_planes_through_the_apex);
    g_test_add_func("/telling/twelve", test_a_cylinder_is_cut_on_twelve_rulings);
    g_test_add_func("/telling/line", test_a_line_is_taught_through_any_body);
    g_test_add_func("/telling/method", test_the_method_suits_the_pair);
    g_test_add_func("/telling/subnormal", test_a_parabola_s_normal_is_constructed);
    g_test_add_func("/telling/pairs", test_one_lesson_goes_through_every_pair);
    g_test_add_func("/telling/pick", test_a_picked_circle_shows_what_it_was_made_from);
    g_test_add_func("/telling/steep-edge",
                    test_a_steep_edge_needs_no_plane_to_meet_one_seen_edge_on);
    g_test_add_func("/telling/profile-edge",
                    test_a_profile_edge_is_crossed_in_the_view_of_each_face);
    g_test_add_func("/telling/hatching", test_hatching_leaves_a_hole_clear);
    return g_test_run();
}
