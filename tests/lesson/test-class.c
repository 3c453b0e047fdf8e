/* What a class uses: the teacher's wording, the opening, drawing on, and practice. */
#include "document/wording.h"
#include "intersect/section.h"
#include "lesson/compose.h"
#include "lesson/picture.h"
#include "lesson/practice.h"
#include "lesson/rewording.h"
#include "support/support.h"

static Element *example(const char *name)
{
    g_autofree char *path = source_path(phrase_printf("data/examples/%s.epure", name).text);
    return document_from_file(path);
}

static guint step_named(const Lesson *lesson, const char *id)
{
    const guint step = lesson_find_step(lesson, id, 0);
    g_assert_cmpstr(lesson_step(lesson, step)->id, ==, id);
    return step;
}

static void test_wording_outlasts_an_edit(void)
{
    g_autoptr(Element) document = example("cone-cylinder");
    document_set_wording(document, "contour", &(Wording){"Easy points", "", "Ask first.", false});
    document_set_wording(document, "centre", &(Wording){"", "", "", true});
    element_set(element_find_shape(element_find(document, ELEMENT_SURFACE)), "r1", "58");
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    const guint contour = step_named(lesson, "contour");
    g_assert_cmpstr(lesson_step(lesson, contour)->title, ==, "Easy points");
    g_assert_cmpstr(lesson_step(lesson, contour)->note, ==, "Ask first.");
    g_assert_cmpuint(lesson_step_beyond(lesson, contour, -1), ==, step_named(lesson, "centre") - 1);
}

static void test_words_for_a_step_that_has_gone_are_carried_or_reported(void)
{
    g_autoptr(Element) document = example("cone-cylinder");
    document_set_wording(document, "extremes", &(Wording){"Top", "", "Ask first.", false});
    document_set_wording(document, "auxiliary-9", &(Wording){"", "One more.", "", false});
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    g_assert_cmpstr(lesson_step(lesson, step_named(lesson, "curve"))->note, ==, "Top\nAsk first.");
    g_assert_true(g_str_has_suffix(lesson->warning, ": auxiliary-9."));
}

/* Version 1 taught Monge's case by spheres, and saved no name for that. */
static void test_words_and_measures_keep_their_construction(void)
{
    g_autoptr(Element) old = example("monge");
    g_autoptr(Element) fresh = element_copy(old);
    g_autoptr(Lesson) plain = lesson_for_document(fresh, NULL, NULL);
    lesson_pin_construction(plain, fresh);
    document_set_wording(fresh, "monge", &(Wording){"", "", "New.", false});
    document_set_wording(old, "largest", &(Wording){"", "", "Old.", false});
    g_autoptr(Lesson) by_spheres = lesson_for_document(old, NULL, NULL);
    g_autoptr(Lesson) by_theorem = lesson_for_document(fresh, NULL, NULL);
    g_assert_cmpstr(lesson_step(by_spheres, step_named(by_spheres, "largest"))->note, ==, "Old.");
    g_assert_cmpstr(construction_name(by_theorem->construction), ==, "conics");
}

static void test_the_planes_fold_and_lines_are_drawn_on(void)
{
    g_autoptr(Element) document = example("cone-cylinder");
    document_set_opening(document, true);
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    g_assert_true(lesson_step(lesson, 0)->is_in_space && lesson_step(lesson, 1)->moves);
    Moment moment = moment_at(step_named(lesson, "crossings") - 1);
    g_autoptr(Drawing) whole = picture_draw(lesson, &moment);
    moment.draws_on = true;
    moment.progress = 0.3;
    g_autoptr(Drawing) begun = picture_draw(lesson, &moment);
    g_assert_cmpuint(begun->items->len, <, whole->items->len);
}

static void assert_slip(Practice *practice, const Lesson *lesson, Vec2 in_plane, const char *words)
{
    const Vec2 spot = view_point(layout_view(&lesson->layout, VIEW_FRONT),
                                 axis_pair_point(&lesson->pencil.axes, in_plane, 0));
    g_assert_false(practice_answer(practice, spot, 0.5));
    g_autofree char *verdict = practice_describe(practice);
    g_test_message("%s", verdict);
    g_assert_nonnull(strstr(verdict, words));
}

static void test_slips_are_named(void)
{
    g_autoptr(Element) document = example("cone-cylinder");
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    const guint step = step_named(lesson, "auxiliary-2");
    g_autoptr(Practice) practice = practice_new(lesson, step);
    g_autoptr(Section) own = section_new(&lesson->pencil, lesson_step(lesson, step)->measure);
    g_autoptr(Section) earlier =
        section_new(&lesson->pencil, lesson_step(lesson, step - 1)->measure);
    const Vec2 cone = section_parallel(own, 0, 0)->given;
    assert_slip(practice, lesson, cone, "end of a parallel");
    assert_slip(practice, lesson,
                pencil_meet(&lesson->pencil, cone, section_parallel(earlier, 1, 0)->given).foot,
                "different spheres");
    assert_slip(practice, lesson,
                pencil_meet(&lesson->pencil, section_parallel(own, 0, 1)->given,
                            section_parallel(own, 1, 0)->given)
                    .foot,
                "outside a parallel");
}

static void test_every_example_can_be_practised(void)
{
    g_autoptr(GPtrArray) paths = source_files("data/examples");
    guint exercises = 0;
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(Lesson) lesson = lesson_from_file(paths->pdata[i]);
        for (guint step = 0; step < lesson->steps->len; step++) {
            g_autoptr(Practice) practice = practice_new(lesson, step);
            if (practice == NULL)
                continue;
            g_autoptr(GArray) spots = practice_dup_missing(practice);
            practice_hint(practice);
            g_assert_false(practice_answer(practice, (Vec2){1e4, 1e4}, 1));
            for (guint k = 0; k < spots->len; k++)
                g_assert_true(practice_answer(practice, g_array_index(spots, Vec2, k), 1));
            g_assert_true(practice_is_done(practice));
            exercises++;
        }
    }
    g_assert_cmpuint(exercises, >, paths->len);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/class/wording", test_wording_outlasts_an_edit);
    g_test_add_func("/class/orphans", test_words_for_a_step_that_has_gone_are_carried_or_reported);
    g_test_add_func("/class/pinned", test_words_and_measures_keep_their_construction);
    g_test_add_func("/class/opening", test_the_planes_fold_and_lines_are_drawn_on);
    g_test_add_func("/class/slips", test_slips_are_named);
    g_test_add_func("/class/practice", test_every_example_can_be_practised);
    return g_test_run();
}
