#include "export/paint.h"
#include "lesson/choice.h"
#include "lesson/compose.h"
#include "lesson/picture.h"
#include "support/support.h"

#include <string.h>

static const Step *step_named(const Lesson *lesson, const char *id)
{
    const Step *step = lesson_step(lesson, lesson_find_step(lesson, id, 0));
    g_assert_cmpstr(step->id, ==, id);
    return step;
}

static void assert_says(const Lesson *lesson, const char *id, const char *words)
{
    g_test_message("%s", step_named(lesson, id)->text);
    g_assert_nonnull(strstr(step_named(lesson, id)->text, localised(words).text));
}

static void test_paper_is_followed(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/paper.epure");
    g_autoptr(GString) ids = g_string_new(NULL);
    for (guint i = 0; i < lesson->steps->len; i++)
        g_string_append_printf(ids, "%s ", lesson_step(lesson, i)->id);
    g_assert_true(g_str_has_prefix(
        ids->str,
        "position given reflected centre contour largest tangent-sphere-1 tangent-sphere-2 "
        "smallest sphere "
        "meridian-points "
        "parallels crossings fold depths auxiliary-1 auxiliary-2 auxiliary-3 auxiliary-4 "));
    g_assert_nonnull(
        strstr(ids->str, " cloud curve curve-2 changes visibility visibility-plan buried "));
    assert_says(lesson, "centre", "(6.67, 0, 63.33)");
    assert_says(lesson, "largest", "farthest from O_L at 4");
    assert_says(lesson, "tangent-sphere-1", "R_L1 = 29.88");
    assert_says(lesson, "smallest", "R_min = 35.02");
    assert_says(lesson, "crossings", "rejected");
}

static void test_exception_to_the_rule_is_said(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("tests/cases/meet-equal-tori.epure");
    assert_says(lesson, "largest", "R_max = 68");
    g_autoptr(Lesson) pierced = lesson_from_file("tests/cases/meet-cone-through-cylinder.epure");
    assert_says(pierced, "smallest", "larger tangent sphere: R_min = 28");
    g_autoptr(Lesson) ring = lesson_from_file("tests/cases/meet-torus-cylinder.epure");
    assert_says(ring, "largest", "touches one of the surfaces");
}

static const Layer *moving_layer(const Lesson *lesson, const char *id)
{
    for (guint i = 0; i < lesson->layers->len; i++) {
        const Layer *layer = &g_array_index(lesson->layers, Layer, i);
        if (layer->motion.kind != MOTION_NONE &&
            lesson_step(lesson, layer->first_step) == step_named(lesson, id))
            return layer;
    }
    g_assert_not_reached();
}

/* The cycloid starts at the origin, whose mirror image in z = x / 2 + 60 is (−48, 96). */
static void test_five_moves_reflect(void)
{
    g_autoptr(Element) document = document_from_file("data/examples/paper.epure");
    document_set_unfolds_moves(document, true);
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    const Layer *last = moving_layer(lesson, "translate-back-1");
    const Vec2 start = motion_apply(&last->motion, 1,
                                    *drawing_points(last->drawing, drawing_item(last->drawing, 0)));
    g_assert_cmpfloat(vec2_distance(start, view_point(layout_view(&lesson->overview, VIEW_FRONT),
                                                      (Vec3){-48, 0, 96})),
                      <, 1e-9);
    g_assert_nonnull(strstr(step_named(lesson, "translate-1")->matrix, "⎣ 0  −60  1 ⎦"));
    g_assert_nonnull(
        strstr(step_named(lesson, "rotate-1")->matrix, localised("⎡ 0.894  −0.447  0 ⎤").text));
    g_assert_true(step_named(lesson, "reflect-2")->moves);
}

static void test_user_chooses_the_spheres(void)
{
    g_autoptr(Element) document = document_from_file("data/examples/tee.epure");
    document_set_auxiliary_count(document, 7);
    g_autoptr(Lesson) seven = lesson_for_document(document, NULL, NULL);
    g_assert_cmpuint(seven->auxiliaries->len, ==, 7);

    g_autoptr(GArray) radii =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)), (double[]){33.25, 50}, 2);
    document_set_auxiliaries(document, radii);
    g_autoptr(Lesson) chosen = lesson_for_document(document, NULL, NULL);
    assert_says(chosen, "auxiliary-1", "8 points");
    assert_says(chosen, "auxiliary-2", "no new point");
}

static Lesson *lesson_by(const char *example, const char *construction)
{
    g_autoptr(Element) document =
        document_from_file(phrase_printf("data/examples/%s.epure", example).text);
    document_set_construction(document, construction);
    return lesson_for_document(document, NULL, NULL);
}

static void test_position_picks_the_construction(void)
{
    static const char *const cases[][4] = {
        {"coaxial", "coaxial", "same axis", "coaxial"},
        {"parallel", "planes", "parallel, 18.03", "planes"},
        {"catenoid-sphere", "planes", "cuts a sphere in a circle", "planes spheres"},
        {"tilted", "spheres", "plane of the axes true", "spheres parallels apices"},
        {"tee", "spheres", "meet at 90°", "spheres rulings parallels"},
        {"monge", "conics", "One sphere fits", "conics spheres parallels apices"},
        {"elbow-outlet", "eccentric", "mid-plane", "eccentric parallels faces"},
        {"skew-cylinders", "rulings", "a plane parallel to both", "rulings parallels faces"},
        {"skew-cone", "parallels", "The axes pass", "parallels faces apices"},
        {"saddle", "parallels", "equation", "parallels"},
        {"cone-section", "section", "56.3°", "section"},
        {"line-cone", "piercing", "plane through the line", "piercing faces"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Lesson) lesson = lesson_by(cases[i][0], NULL);
        g_autoptr(GString) choices = g_string_new(NULL);
        for (guint k = 0; k < lesson->n_choices; k++)
            g_string_append_printf(choices, "%s%s", k > 0 ? " " : "",
                                   construction_name(lesson->choices[k]));
        g_assert_cmpstr(construction_name(lesson->construction), ==, cases[i][1]);
        assert_says(lesson, lesson_step(lesson, 0)->id, cases[i][2]);
        g_assert_cmpstr(choices->str, ==, cases[i][3]);
    }
    g_autoptr(Lesson) chosen = lesson_by("catenoid-sphere", "spheres");
    assert_says(chosen, "position", "one that meets the other axis");
}

static void test_conics_and_monge_are_named(void)
{
    static const char *const cases[][2] = {{"ellipse", "ellipse with axes 84.85"},
                                           {"parabola", "parabola"},
                                           {"hyperbola", "hyperbola"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Lesson) lesson =
            lesson_from_file(phrase_printf("tests/cases/plane-%s.epure", cases[i][0]).text);
        assert_says(lesson, "given", cases[i][1]);
        assert_says(lesson, "buried", cases[i][0]);
    }
    g_autoptr(Lesson) monge = lesson_by("monge", NULL);
    g_autoptr(Lesson) tee = lesson_by("tee", NULL);
    assert_says(monge, "monge", "radius 30");
    g_assert_cmpuint(lesson_find_step(tee, "monge", 0), ==, 0);
}

/* On the skew pipes at (24, 18, 20) the normals are (4, 3, 0) and (0, 0, 1). */
static void test_tangent(void)
{
    g_autoptr(Element) document = document_from_file("data/examples/skew-cylinders.epure");
    document_set_tangent(document, &(Vec3){24, 18, 20});
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    assert_says(lesson, "tangent", "(24, 18, 20)");
    g_assert_true(g_regex_match_simple(localised("\\(0.6, −0.8, 0\\)|\\(−0.6, 0.8, 0\\)").text,
                                       step_named(lesson, "tangent")->text, 0, 0));
}

static void test_user_picks_the_pair(void)
{
    g_autoptr(Element) document = document_from_file("data/examples/three-objects.epure");
    document_set_pair(document, "C", "A");
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    g_assert_cmpuint(lesson->pairs->len, ==, 3);
    g_assert_cmpstr(lesson->objects[1]->name, ==, "Post");
}

static void assert_points_are_right(const Lesson *lesson, const GArray *points)
{
    for (guint i = 0; i < points->len; i++)
        for (int side = 0; side < 2; side++)
            g_assert_cmpfloat(
                distance_to_object(
                    lesson_chapter_at(lesson, g_array_index(points, LessonPoint, i).step)
                        ->objects[side],
                    g_array_index(points, LessonPoint, i).point),
                <, 1e-6);
}

/* Returns how many labels lie on a line or a mark, and adds to `total` how many there are. */
static guint check_labels(const Lesson *lesson, guint step, cairo_t *cr, guint *total)
{
    const Moment moment = moment_at(step);
    const Viewport viewport =
        viewport_fitting(lesson_step(lesson, step)->extent, (Box2){{0, 790}, {0, 720}}, 4);
    g_autoptr(Drawing) drawing = picture_draw(lesson, &moment);
    g_autoptr(GArray) labels = paint_place_labels(cr, drawing, &viewport, style_for(THEME_LIGHT));
    g_autoptr(GArray) strokes = g_array_new(FALSE, FALSE, sizeof(Stroke));
    guint covering = 0;
    for (guint i = 0; i < labels->len; i++) {
        const Label *label = &g_array_index(labels, Label, i);
        bool covers = false;
        for (guint k = 0; k < i && label->is_placed; k++)
            g_assert_false(g_array_index(labels, Label, k).is_placed &&
                           box2_overlaps(label->box, g_array_index(labels, Label, k).box));
        for (guint k = 0; k < drawing->items->len && label->is_placed; k++) {
            if (drawing_item(drawing, k)->kind == ITEM_LABEL || drawing_item(drawing, k)->is_faded)
                continue;
            viewport_flatten(&viewport, drawing, drawing_item(drawing, k), strokes);
            for (guint n = 0; n < strokes->len; n++) {
                const Stroke *stroke = &g_array_index(strokes, Stroke, n);
                covers = covers || vec2_distance_to_segment(box2_centre(label->box), stroke->from,
                                                            stroke->to) <
                                       MIN(label->size.x, label->size.y) / 2;
            }
        }
        if (covers)
            g_test_message("%s: %s covers a line", lesson_step(lesson, step)->id,
                           label->item->markup);
        covering += covers;
        *total += label->is_placed;
    }
    return covering;
}

/* Each name such as “V₁” or “m₂” in the caption is in some label of the picture. */
static void check_names(const Lesson *lesson, guint step)
{
    const Moment moment = moment_at(step);
    g_autoptr(Drawing) drawing = picture_draw(lesson, &moment);
    g_autoptr(GString) labels = g_string_new(NULL);
    g_autoptr(GRegex) names = g_regex_new("([A-Za-z])([₀-₉]+)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (guint i = 0; i < drawing->items->len; i++)
        if (drawing_item(drawing, i)->kind == ITEM_LABEL)
            g_string_append(labels, drawing_item(drawing, i)->markup);
    for (g_regex_match(names, lesson_step(lesson, step)->text, 0, &match);
         g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_autofree char *name = g_match_info_fetch(match, 0);
        g_autofree char *plain = g_utf8_normalize(name, -1, G_NORMALIZE_ALL);
        if (strstr(labels->str, symbol_markup(plain, "").text) == NULL)
            g_error("%s names %s, which has no label", lesson_step(lesson, step)->id, name);
    }
}

static void check_lesson(const Lesson *lesson, bool must_be_clear)
{
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    guint labels = 0;
    guint covering = 0;
    for (guint i = 0; i < lesson->steps->len; i++) {
        const Step *step = lesson_step(lesson, i);
        g_assert_true(g_hash_table_add(ids, step->id));
        g_assert_true(*step->title != '\0' && *step->text != '\0' &&
                      !g_regex_match_simple("\\b(nan|inf)\\b", step->text, 0, 0));
        covering += check_labels(lesson, i, cr, &labels);
        if (must_be_clear && lesson->drafting != NULL)
            check_names(lesson, i);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    if (must_be_clear)
        g_assert_cmpuint(covering, ==, 0);
    g_assert_cmpuint(labels, >, 0);

    g_autoptr(GArray) with_live =
        picture_points(lesson, &(Moment){.step = lesson->steps->len - 1,
                                         .progress = 1,
                                         .live = interval_at(lesson->sweep, 0.3)});
    assert_points_are_right(lesson, with_live);
}

static void test_any_file(gconstpointer path)
{
    g_autoptr(Element) document = document_from_file(path);
    g_autoptr(Lesson) usual = lesson_for_document(document, NULL, NULL);
    check_lesson(usual, strstr(path, "data/examples") != NULL);
    for (guint i = 1; i < usual->n_choices; i++) {
        document_set_construction(document, construction_name(usual->choices[i]));
        g_autoptr(Lesson) other = lesson_for_document(document, NULL, NULL);
        check_lesson(other, false);
    }
}

/* Any topic can be chosen on any drawing, and then teaches or says what it lacks. */
static void test_any_topic(gconstpointer name)
{
    g_autoptr(Element) document =
        document_from_file(phrase_printf("data/examples/%s.epure", (const char *)name).text);
    for (guint i = 0; choice_topic(i) != NULL; i++) {
        document_set_construction(document, construction_name(choice_topic(i)));
        g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
        g_assert_true(lesson->topic == choice_topic(i));
        check_lesson(lesson, false);
    }
}

static void test_topics_show_their_work(void)
{
    g_autoptr(Lesson) substitution = lesson_by("substitution", "substitution");
    assert_says(substitution, "resultant", "x² − z² = 500");
    g_autoptr(Lesson) comparison = lesson_by("comparison", "comparison");
    assert_says(comparison, "grid", "missed");
    g_autoptr(Lesson) shade = lesson_by("shade", "shade");
    const LessonPoint *last = &g_array_index(shade->points, LessonPoint, shade->points->len - 1);
    g_assert_true(last->is_key &&
                  lesson_step(shade, last->step) == step_named(shade, "carry-back"));
    g_autoptr(Lesson) patch = lesson_by("patch-cylinder", NULL);
    assert_says(patch, "boundary", "points S");
    assert_says(patch, "turning", "points T");
}

static void add_files(const GPtrArray *paths, const char *group)
{
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *name = g_path_get_basename(paths->pdata[i]);
        g_test_add_data_func(phrase_printf("/lesson/%s/%s", group, name).text, paths->pdata[i],
                             test_any_file);
    }
}

static void test_a_partial_sweep_has_no_points_on_its_missing_side(void)
{
    g_autoptr(Element) document = document_from_text(
        "<surface id='A'><axis dz='1'/><cylinder radius='35' h1='0' h2='100'/></surface>"
        "<surface id='B' to='180' wall='4'><axis z='40' dx='1'/>"
        "<cylinder radius='20' h1='0' h2='65'/></surface>");
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    g_assert_cmpuint(lesson->points->len, >, 4);
    for (guint i = 0; i < lesson->points->len; i++)
        g_assert_cmpfloat(g_array_index(lesson->points, LessonPoint, i).point.y, >, -1e-6);
    g_assert_nonnull(strstr(lesson->summary, "inside of a wall"));
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_autoptr(GPtrArray) examples = source_files("data/examples");
    g_autoptr(GPtrArray) cases = source_files("tests/cases");
    g_test_add_func("/lesson/paper", test_paper_is_followed);
    g_test_add_func("/lesson/exception", test_exception_to_the_rule_is_said);
    g_test_add_func("/lesson/five-moves", test_five_moves_reflect);
    g_test_add_func("/lesson/chosen-spheres", test_user_chooses_the_spheres);
    g_test_add_func("/lesson/position", test_position_picks_the_construction);
    g_test_add_func("/lesson/conics", test_conics_and_monge_are_named);
    g_test_add_func("/lesson/tangent", test_tangent);
    g_test_add_func("/lesson/pair", test_user_picks_the_pair);
    g_test_add_func("/lesson/topics/work", test_topics_show_their_work);
    g_test_add_data_func("/lesson/topics/tilted", "tilted", test_any_topic);
    g_test_add_data_func("/lesson/topics/line", "line-cone", test_any_topic);
    g_test_add_data_func("/lesson/topics/equation", "saddle", test_any_topic);
    g_test_add_data_func("/lesson/topics/patches", "two-patches", test_any_topic);
    g_test_add_data_func("/lesson/topics/compound", "compound-cone", test_any_topic);
    add_files(examples, "example");
    add_files(cases, "case");
    g_test_add_func("/lesson/partial-sweep",
                    test_a_partial_sweep_has_no_points_on_its_missing_side);
    return g_test_run();
}
