/* Outlines, visibility and flat patterns, with the faults that other programs are known for. */
#include "geometry/outline.h"
#include "geometry/polyline.h"
#include "lesson/compose.h"
#include "part/edges.h"
#include "projection/development.h"
#include "projection/lines.h"
#include "support/support.h"

static const View FRONT = {.right = {1, 0, 0}, .up = {0, 0, 1}, .toward = {0, -1, 0}, .scale = 1};
static const View PLAN = {.right = {1, 0, 0}, .up = {0, 1, 0}, .toward = {0, 0, 1}, .scale = 1};

static Lesson *lesson_from_text(const char *body)
{
    g_autoptr(Element) document = document_from_text(body);
    return lesson_for_document(document, NULL, NULL);
}

static double drawn_length(const Part *part, const View *view, LineKind kind, bool is_hidden)
{
    g_autoptr(GArray) lines = view_lines_of(part, view, WITH_OUTLINES | WITH_CURVES, NULL);
    double length = 0;
    for (guint i = 0; i < lines->len; i++) {
        const ViewLine *line = &g_array_index(lines, ViewLine, i);
        for (guint k = 1;
             k < line->curve.points->len && line->kind == kind && line->is_hidden == is_hidden; k++)
            length += vec2_distance(view_point(view, polyline_point(line->curve.points, k - 1)),
                                    view_point(view, polyline_point(line->curve.points, k)));
    }
    return length;
}

static void test_torus_keeps_every_outline_and_has_no_seam(void)
{
    g_autoptr(Lesson) lesson =
        lesson_from_text("<surface id='A'><axis dz='1'/><torus major='50' minor='20'/></surface>");
    assert_near(drawn_length(lesson->part, &PLAN, LINE_OUTLINE, false), 2 * G_PI * (30 + 70), 0.2);
    assert_near(drawn_length(lesson->part, &PLAN, LINE_OUTLINE, true), 0, 0);
    assert_near(drawn_length(lesson->part, &FRONT, LINE_OUTLINE, false), 200 + 40 * G_PI, 2);
    assert_near(drawn_length(lesson->part, &FRONT, LINE_OUTLINE, true), 40 * G_PI, 4);
}

static void test_a_dense_spline_keeps_its_outline(void)
{
    g_autoptr(GString) xml = g_string_new("<surface id='A'><axis dz='1'/><meridian><spline>");
    for (int i = 0; i < 500; i++)
        g_string_append_printf(xml, "<point r='30' h='%d/100'/>", i);
    g_string_append(xml, "<point r='30' h='200'/></spline></meridian></surface>");
    g_autoptr(Lesson) lesson = lesson_from_text(xml->str);
    assert_near(drawn_length(lesson->part, &FRONT, LINE_OUTLINE, false), 2 * 200 + 2 * 60, 2);
}

/* On a true outline the normal is square to the line of sight, in perspective too. */
static void test_outlines_are_true_from_any_side(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/torus-cone.epure");
    const Surface *torus = &scene_object(lesson->scene, 0)->surface;
    for (int i = 0; i < 24; i++) {
        const View view =
            view_of_ball(lesson->part->ball, 31.0 * i * DEGREE, (7.3 * i - 85) * DEGREE, i % 2);
        g_autoptr(GArray) outlines = outlines_of(torus, (Eye[]){view_eye(&view)}, 0.01);
        g_assert_cmpuint(outlines->len, >=, 4);
        for (guint k = 0; k < outlines->len; k++) {
            const GArray *points = g_array_index(outlines, Curve, k).points;
            const Vec3 point = polyline_point(points, points->len / 3);
            assert_near(vec3_dot(surface_foot(torus, point).normal, view_toward(&view, point)), 0,
                        1e-9);
        }
    }
}

/* The long axis of a projected rim is square to the projected axis. */
static void test_projected_circle_leans_the_right_way(void)
{
    g_autoptr(Scene) scene = scene_from_text(
        "<surface id='A'><axis dx='1' dy='1' dz='2'/><cone r1='10' r2='0' h2='1'/></surface>");
    g_autoptr(GArray) outlines =
        outlines_of(&scene_object(scene, 0)->surface, (Eye[]){view_eye(&FRONT)}, 1e-6);
    const Curve *rim = &g_array_index(outlines, Curve, outlines->len - 1);
    Vec2 farthest = {0, 0};
    for (guint i = 0; i < rim->points->len; i++)
        if (vec2_length(view_point(&FRONT, polyline_point(rim->points, i))) > vec2_length(farthest))
            farthest = view_point(&FRONT, polyline_point(rim->points, i));
    assert_near(vec2_length(farthest), 10, 1e-5);
    assert_near(vec2_dot(vec2_unit(farthest), vec2_unit((Vec2){1, 2})), 0, 1e-3);
}

static void test_visibility_changes_on_the_outline(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/cone-cylinder.epure");
    g_autoptr(GArray) changes = g_array_new(FALSE, FALSE, sizeof(SightChange));
    g_array_unref(view_lines_of(lesson->part, &PLAN, WITH_CURVES, changes));
    g_assert_cmpuint(changes->len, ==, 4);
    for (guint i = 0; i < changes->len; i++) {
        const Vec3 point = g_array_index(changes, SightChange, i).point;
        assert_same_point(((Vec3){fabs(point.x), fabs(point.y), point.z}),
                          ((Vec3){sqrt(32.5 * 32.5 - 400), 20, 35}), 1e-3);
    }
    g_assert_cmphex(sight_of_point(lesson->part, (Vec3){42.5, 0, 15}), ==, SEEN_FRONT);
    g_assert_cmphex(sight_of_point(lesson->part, (Vec3){-22.5, 0, 55}), ==,
                    SEEN_FRONT | SEEN_TOP | SEEN_LEFT);
}

/* In the front view of the tee, 2 × 60 of the cross pipe and 2 × 40 of the main pipe are buried. */
static void test_joined_cut_and_whole(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/tee.epure");
    assert_near(drawn_length(lesson->part, &FRONT, LINE_OUTLINE, false), 280 + 200, 0.5);
    assert_near(drawn_length(lesson->part, &FRONT, LINE_OUTLINE, true), 0, 0);

    g_autoptr(Part) whole = part_new_with_edges(lesson->scene, SHOWING_WHOLE, NULL);
    assert_near(drawn_length(whole, &FRONT, LINE_OUTLINE, true), 200, 0.5);

    g_autoptr(Element) document = document_from_file("data/examples/tee.epure");
    element_set(document_ensure(document, ELEMENT_BODIES), "shown", "cut");
    g_autoptr(Lesson) cut = lesson_for_document(document, NULL, NULL);
    assert_near(drawn_length(cut->part, &FRONT, LINE_OUTLINE, false), 280, 0.5);
    assert_near(drawn_length(cut->part, &FRONT, LINE_OUTLINE, true), 120, 0.5);
}

static void test_developed_edge_is_as_long_as_the_curve(void)
{
    static const char *const examples[] = {"cone-cylinder", "tee",    "oblique-branch", "two-cones",
                                           "skew-cone",     "tilted", "monge"};
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(examples); i++) {
        g_autoptr(Lesson) lesson =
            lesson_from_file(phrase_printf("data/examples/%s.epure", examples[i / 2]).text);
        g_autoptr(Development) development = development_new(lesson->part, i % 2, NAN, NULL);
        double length = 0;
        for (guint k = 0; k < development->edges->len; k++) {
            const GArray *edge = g_ptr_array_index(development->edges, k);
            for (guint n = 1; n < edge->len; n++)
                length +=
                    vec2_distance(g_array_index(edge, Vec2, n - 1), g_array_index(edge, Vec2, n));
        }
        assert_near(length, total_length(lesson->intersection), 2e-4 * length);
    }
}

static double ruling_length(const Development *development, int index)
{
    return interval_width(g_array_index(development->rulings[index].parts, Interval, 0));
}

static void test_seam_is_on_the_shortest_ruling_unless_chosen(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/oblique-branch.epure");
    g_autoptr(Development) usual = development_new(lesson->part, 1, NAN, NULL);
    g_autoptr(Development) chosen = development_new(lesson->part, 1, usual->seam + G_PI, NULL);
    g_autoptr(Development) with_hole = development_new(lesson->part, 0, NAN, NULL);
    assert_near(ruling_length(usual, 0), 100 - 30 * G_SQRT2 - 20, 1e-6);
    assert_near(ruling_length(chosen, 0), 100 - 30 * G_SQRT2 + 20, 1e-6);
    assert_near(ruling_length(with_hole, 0), 160, 1e-9);

    g_autoptr(Lesson) ring = lesson_from_file("data/examples/torus-cone.epure");
    g_autoptr(GError) error = NULL;
    g_assert_null(development_new(ring->part, 0, NAN, &error));
    g_assert_true(g_str_has_prefix(error->message, "Torus cannot be laid flat here: "));
}

/* The plane cuts two rulings of the pipe, each of which is gone for 2√500 inside the post. */
static void test_developed_edge_stops_at_a_third_body(void)
{
    g_autoptr(Lesson) lesson = lesson_from_text(
        "<surface id='A'><axis dx='1'/><cylinder radius='20' h1='-60' h2='60'/></surface>"
        "<surface id='B'><axis dz='1'/><cylinder radius='30' h1='-60' h2='60'/></surface><plane "
        "id='C' nz='1'/>");
    g_autoptr(Development) development = development_new(lesson->part, 0, 0.3, NULL);
    double straight = 0;
    for (guint i = 0; i < development->edges->len; i++) {
        const GArray *edge = g_ptr_array_index(development->edges, i);
        const Vec2 run =
            vec2_sub(g_array_index(edge, Vec2, edge->len - 1), g_array_index(edge, Vec2, 0));
        straight += fabs(run.x) < 1e-6 ? fabs(run.y) : 0;
    }
    assert_near(straight, 4 * (60 - sqrt(500)), 1e-3);
}

static void test_a_compound_cone_has_its_apex(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/compound-cone.epure");
    assert_near(drawn_length(lesson->part, &FRONT, LINE_OUTLINE, false), 120 + 80 * G_SQRT2, 1.5);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/lines/torus", test_torus_keeps_every_outline_and_has_no_seam);
    g_test_add_func("/lines/dense-spline", test_a_dense_spline_keeps_its_outline);
    g_test_add_func("/lines/true-outlines", test_outlines_are_true_from_any_side);
    g_test_add_func("/lines/projected-circle", test_projected_circle_leans_the_right_way);
    g_test_add_func("/lines/changes", test_visibility_changes_on_the_outline);
    g_test_add_func("/lines/bodies", test_joined_cut_and_whole);
    g_test_add_func("/development/length", test_developed_edge_is_as_long_as_the_curve);
    g_test_add_func("/development/seam", test_seam_is_on_the_shortest_ruling_unless_chosen);
    g_test_add_func("/development/third-body", test_developed_edge_stops_at_a_third_body);
    g_test_add_func("/lines/apex", test_a_compound_cone_has_its_apex);
    return g_test_run();
}
