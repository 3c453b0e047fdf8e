/* Parts on which a program that knows only surfaces goes wrong. */
#include "geometry/polyline.h"
#include "part/edges.h"
#include "part/material.h"
#include "projection/development.h"
#include "projection/lines.h"
#include "projection/sight.h"
#include "support/support.h"

static const View PLAN = {.right = {1, 0, 0}, .up = {0, 1, 0}, .toward = {0, 0, 1}, .scale = 1};
static const double SLACK = 0.02;

typedef enum {
    NOT_DRAWN,
    DASHED,
    FULL,
} Drawn;

static Part *part_from_file(const char *name)
{
    g_autofree char *path = g_strdup_printf("tests/part/parts/%s.epure", name);
    g_autoptr(Element) document = document_from_file(path);
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    return part_new_with_edges(scene, SHOWING_MATERIAL, NULL);
}

static Part *part_from_text(const char *body)
{
    g_autoptr(Scene) scene = scene_from_text(body);
    return part_new_with_edges(scene, SHOWING_MATERIAL, NULL);
}

/* What the view has at the picture of a point. */
static Drawn drawn_at(const Part *part, const View *view, Vec3 point)
{
    g_autoptr(GArray) lines = view_lines_of(part, view, WITH_OUTLINES | WITH_CURVES, NULL);
    Drawn drawn = NOT_DRAWN;
    for (guint i = 0; i < lines->len; i++) {
        const GArray *points = view_line(lines, i)->curve.points;
        for (guint k = 1; k < points->len; k++)
            if (vec2_distance_to_segment(view_point(view, point),
                                         view_point(view, polyline_point(points, k - 1)),
                                         view_point(view, polyline_point(points, k))) <= SLACK)
                drawn = MAX(drawn, view_line(lines, i)->is_hidden ? DASHED : FULL);
    }
    return drawn;
}

static void test_a_ring_has_a_hole(void)
{
    g_autoptr(Part) ball = part_from_file("ring-ball");
    g_autoptr(Part) rod = part_from_file("ring-rod");
    g_assert_cmpint(drawn_at(ball, &PLAN, (Vec3){9, 12, 0}), ==, FULL);
    g_assert_cmpint(drawn_at(rod, &PLAN, (Vec3){10, 5, 0}), ==, FULL);
    g_assert_cmpint(drawn_at(rod, &PLAN, (Vec3){40, 5, 0}), ==, NOT_DRAWN);
}

/* The ruling in the ring's middle plane, 5 from its axis, is cut by circles of radii 30 and 50. */
static void test_a_rod_through_a_ring_keeps_its_seam(void)
{
    const double lengths[] = {70 - sqrt(2475), 2 * sqrt(875), 70 - sqrt(2475)};
    g_autoptr(Part) part = part_from_file("ring-rod");
    g_autoptr(Development) pattern = development_new(part, 1, G_PI_2, NULL);
    for (int ruling = 0; ruling <= DEVELOPMENT_RULINGS; ruling += DEVELOPMENT_RULINGS) {
        const GArray *parts = pattern->rulings[ruling].parts;
        g_assert_cmpuint(parts->len, ==, G_N_ELEMENTS(lengths));
        for (guint i = 0; i < parts->len; i++)
            assert_near(interval_width(g_array_index(parts, Interval, i)), lengths[i], SLACK);
    }
}

static guint count_ends_near(const GPtrArray *polylines, Vec2 point)
{
    guint count = 0;
    for (guint i = 0; i < polylines->len; i++) {
        const GArray *line = g_ptr_array_index(polylines, i);
        count += vec2_distance(g_array_index(line, Vec2, 0), point) <= SLACK;
        count += vec2_distance(g_array_index(line, Vec2, line->len - 1), point) <= SLACK;
    }
    return count;
}

/* Each line of a pattern ends on another, or on the seam. */
static void assert_no_loose_ends(const Development *pattern, const GPtrArray *polylines)
{
    const Vec2 *seams[] = {pattern->rulings[0].ends, pattern->rulings[DEVELOPMENT_RULINGS].ends};
    for (guint i = 0; i < 2 * polylines->len; i++) {
        const GArray *line = g_ptr_array_index(polylines, i / 2);
        const Vec2 end = g_array_index(line, Vec2, i % 2 == 0 ? 0 : line->len - 1);
        g_assert_true(count_ends_near(pattern->edges, end) + count_ends_near(pattern->rims, end) >=
                          2 ||
                      vec2_distance_to_segment(end, seams[0][0], seams[0][1]) <= SLACK ||
                      vec2_distance_to_segment(end, seams[1][0], seams[1][1]) <= SLACK);
    }
}

static void test_bodies_on_one_plane_lose_their_buried_rims(void)
{
    g_autoptr(Part) joined = part_from_file("same-ground");
    g_autoptr(Part) cut = part_from_file("same-ground-cut");
    const View front = view_front((Vec3){0, 0, 0}, 1);
    g_assert_cmpint(drawn_at(joined, &PLAN, (Vec3){40, 0, 0}), ==, NOT_DRAWN);
    g_assert_cmpint(drawn_at(cut, &PLAN, (Vec3){40, 0, 0}), ==, NOT_DRAWN);
    g_assert_cmpint(drawn_at(cut, &front, (Vec3){31.9, 0, 0}), ==, FULL);
    g_assert_cmpint(drawn_at(cut, &front, (Vec3){32.1, 0, 0}), ==, NOT_DRAWN);
    for (guint i = 0; i < 3; i++) {
        g_autoptr(Development) pattern = development_new(i < 2 ? joined : cut, i % 2, NAN, NULL);
        assert_no_loose_ends(pattern, pattern->edges);
        assert_no_loose_ends(pattern, pattern->rims);
    }
}

static void test_bodies_on_one_plane_have_a_curve_and_a_lesson(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("tests/part/parts/same-ground.epure");
    g_autofree char *answer = intersection_describe(lesson->intersection);
    g_assert_true(g_str_has_prefix(answer, "3 open branches."));
    g_assert_cmpstr(construction_name(lesson->construction), ==, "planes");
    assert_near(distance_to_answer(lesson->intersection, (Vec3){32, 24, 0}), 0, RESIDUAL);
}

static void test_a_buried_contact_makes_no_line(void)
{
    g_autoptr(Part) part = part_from_file("ring-on-base");
    g_assert_cmpint(drawn_at(part, &PLAN, (Vec3){6, 18, -10}), ==, NOT_DRAWN);
}

static void test_a_flush_bore_is_open(void)
{
    g_autoptr(Part) part = part_from_file("flush-bore");
    const View view = view_of_ball(part->ball, 70 * DEGREE, 15 * DEGREE, false);
    g_autoptr(GArray) lines =
        view_lines_of(part, &view, WITH_OUTLINES | WITH_CURVES | WITH_NET, NULL);
    guint in_bore = 0;
    for (guint i = 0; i < lines->len; i++) {
        const GArray *points = view_line(lines, i)->curve.points;
        for (guint k = 0; k < points->len; k++) {
            const Vec3 point = polyline_point(points, k);
            g_assert_cmpfloat(hypot(point.y, point.z), >=, 10 - SLACK);
            in_bore += !view_line(lines, i)->is_hidden && hypot(point.y, point.z) < 11 &&
                       fabs(point.x - 50) < 49;
        }
    }
    g_assert_cmpuint(in_bore, >, 0);
}

static void test_a_ray_past_a_vertex_is_blocked(void)
{
    g_autoptr(Part) part = part_from_file("past-the-vertex");
    g_autoptr(Intersection) curve = solve_two(part->scene, 0, 1);
    guint tried = 0;
    for (guint i = 0; i < curve->branches->len; i++) {
        const Branch *branch = intersection_branch(curve, i);
        for (guint k = 0; k < branch->points->len; k++) {
            if (vec3_distance(branch_point(branch, k), (Vec3){-5.982, -6.560, 21.468}) > 0.5)
                continue;
            g_assert_false(sight_of_point(part, branch_point(branch, k)) & SEEN_FRONT);
            tried++;
        }
    }
    g_assert_cmpuint(tried, >, 0);
}

static void test_flats_close_a_partial_sweep(void)
{
    g_autoptr(Part) half = part_from_file("half-cylinder");
    g_autoptr(Intersection) curve = solve_two(half->scene, 0, 1);
    g_assert_cmpuint(curve->branches->len, ==, 2);
    g_assert_true(intersection_branch(curve, 0)->closed && intersection_branch(curve, 1)->closed);
    assert_near(distance_to_answer(curve, (Vec3){20, 0, 30}), 0, CHORD_TOLERANCE);

    g_autoptr(Part) zone = part_from_file("zone-and-cone");
    for (guint other = 1; other <= 2; other++) {
        g_autoptr(Intersection) meeting = solve_two(zone->scene, 0, other);
        g_assert_cmpuint(meeting->branches->len, >, 0);
        g_assert_cmpuint(intersection_count_special(meeting, SPECIAL_RIM), ==, 0);
    }
}

static void test_a_plane_that_is_the_cutter_trims(void)
{
    g_autoptr(Part) part = part_from_text(
        "<surface id='A' caps='both'><axis dz='1'/><cylinder radius='15' h1='0' h2='45'/></surface>"
        "<plane id='P' z='45' nx='3' nz='1'/><plane id='Q' z='45' nx='-3' nz='1'/>"
        "<bodies shown='cut' cutter='P'/>");
    g_assert_false(part_contains(part, (Vec3){10, 0, 30}));
    g_assert_true(part_contains(part, (Vec3){-10, 0, 30}));
    g_assert_cmpint(drawn_at(part, (View[]){view_front((Vec3){0, 0, 0}, 1)}, (Vec3){15, 0, 30}), ==,
                    NOT_DRAWN);
}

static void test_a_tee_with_walls_is_open(void)
{
    g_autoptr(Part) part = part_from_text("<surface id='A' wall='6'><axis dx='1'/><cylinder "
                                          "radius='57.15' h1='-105' h2='105'/></surface>"
                                          "<surface id='B' wall='3.9'><axis dz='1'/><cylinder "
                                          "radius='30.15' h1='0' h2='110'/></surface>");
    const View front = view_front((Vec3){0, 0, 0}, 1);
    g_assert_false(part_contains(part, (Vec3){0, 0, 54}));
    g_assert_false(part_contains(part, (Vec3){28, 0, 20}));
    g_assert_true(part_contains(part, (Vec3){28, 0, 80}));
    g_assert_cmpint(drawn_at(part, &front, (Vec3){5, 0, 57.15}), ==, NOT_DRAWN);
    g_assert_cmpint(drawn_at(part, &front, (Vec3){60, 0, 51.15}), ==, DASHED);
    g_assert_cmpint(drawn_at(part, &front, (Vec3){0, 0, sqrt(51.15 * 51.15 - 26.25 * 26.25)}), ==,
                    DASHED);
}

static void test_a_plane_meets_a_plane_and_a_line(void)
{
    g_autoptr(Scene) scene =
        scene_from_text("<plane id='P' z='10' nz='1'/><plane id='Q' x='5' nx='1'/>"
                        "<line id='L' dx='1' dz='2'/>");
    g_autoptr(Intersection) line = solve_two(scene, 0, 1);
    g_autoptr(Intersection) point = solve_two(scene, 0, 2);
    g_assert_cmpuint(line->branches->len, ==, 1);
    assert_near(distance_to_answer(line, (Vec3){5, 3, 10}), 0, RESIDUAL);
    g_assert_cmpuint(point->isolated->len, ==, 1);
    assert_same_point(polyline_point(point->isolated, 0), ((Vec3){5, 0, 10}), RESIDUAL);
}

/* A pin 0.3 thick hides that much of a rim, which is 1/400 of its length. */
static void test_a_short_hidden_stretch_is_found(void)
{
    g_autoptr(Part) part = part_from_text(
        "<surface id='A' caps='both'><axis dz='1'/><cylinder radius='20' h1='0' h2='10'/></surface>"
        "<surface id='B' caps='both'><axis y='12' z='30' dx='1'/><cylinder radius='0.15' h1='0' "
        "h2='40'/></surface>");
    g_assert_cmpint(drawn_at(part, &PLAN, (Vec3){16, 12, 10}), ==, DASHED);
    g_assert_cmpint(drawn_at(part, &PLAN, (Vec3){12, 16, 10}), ==, FULL);
}

static void test_a_tangent_seam_is_drawn_only_as_an_outline(void)
{
    const View front = view_front((Vec3){0, 0, 0}, 1);
    g_autoptr(Part) pin = part_from_text(
        "<surface id='A' caps='both'><axis dz='1'/><cylinder radius='20' h1='0' h2='60'/></surface>"
        "<surface id='B'><axis z='60' dz='1'/><sphere radius='20'/></surface>");
    g_assert_cmpint(drawn_at(pin, &front, (Vec3){5, 0, 60}), ==, NOT_DRAWN);
    g_assert_cmpint(drawn_at(pin, &PLAN, (Vec3){12, 16, 60}), ==, FULL);
}

static void test_a_plane_seen_edge_on_hides_no_curve(void)
{
    g_autoptr(Part) funnel = part_from_text(
        "<surface id='A'><axis dz='1'/><cone r1='0' h1='0' r2='40' h2='60'/></surface>"
        "<plane id='P' x='12' nx='1'/>");
    g_autoptr(GArray) lines = view_lines_of(funnel, &PLAN, WITH_CURVES, NULL);
    g_assert_cmpuint(lines->len, ==, 1);
    g_assert_false(view_line(lines, 0)->is_hidden);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/parts/ring", test_a_ring_has_a_hole);
    g_test_add_func("/parts/ring-rod-pattern", test_a_rod_through_a_ring_keeps_its_seam);
    g_test_add_func("/parts/same-ground", test_bodies_on_one_plane_lose_their_buried_rims);
    g_test_add_func("/parts/same-ground-lesson",
                    test_bodies_on_one_plane_have_a_curve_and_a_lesson);
    g_test_add_func("/parts/ring-on-base", test_a_buried_contact_makes_no_line);
    g_test_add_func("/parts/flush-bore", test_a_flush_bore_is_open);
    g_test_add_func("/parts/past-the-vertex", test_a_ray_past_a_vertex_is_blocked);
    g_test_add_func("/parts/flats", test_flats_close_a_partial_sweep);
    g_test_add_func("/parts/gable", test_a_plane_that_is_the_cutter_trims);
    g_test_add_func("/parts/tee", test_a_tee_with_walls_is_open);
    g_test_add_func("/parts/planes", test_a_plane_meets_a_plane_and_a_line);
    g_test_add_func("/parts/short-stretch", test_a_short_hidden_stretch_is_found);
    g_test_add_func("/parts/tangent-seam", test_a_tangent_seam_is_drawn_only_as_an_outline);
    g_test_add_func("/parts/plane-edge-on", test_a_plane_seen_edge_on_hides_no_curve);
    return g_test_run();
}
