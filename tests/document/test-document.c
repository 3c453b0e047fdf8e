#include "document/read.h"
#include "document/write.h"
#include "support/random.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#define SURFACE(shape)                                                                             \
    "<epure version='1'>\n<surface id='A'>\n<axis dz='1'/>\n" shape "\n</surface></epure>"

static void test_mistakes_name_line_and_cause(void)
{
    static const struct {
        const char *xml;
        int line;
        const char *cause;
    } cases[] = {
        {"", 1, "empty"},
        {"<svg/>", 1, "not an Epure file"},
        {"<epure version='2'><new/></epure>", 1, "newer"},
        {"<epure version='1' units='ft'/>", 1, "mm, cm, m, in"},
        {"<epure version='1'>\n<title>\n</epure>", 3, "XML is broken"},
        {"<!DOCTYPE epure [<!ENTITY a 'b'>]>\n<epure version='1'/>", 1, "DOCTYPE"},
        {"<epure version='1'>\n<line id='A' dx='1'/>\n<line id='A' dx='1'/></epure>", 3, "id “A”"},
        {"<epure version='1'>\n<line id='A'/></epure>", 2, "no direction"},
        {"<epure version='1'>\n<param name='a' value='b'/>\n<param name='b' value='1'/></epure>", 2,
         "“b”"},
        {"<epure version='1'>\n<lesson auxiliaries='-1'/></epure>", 2, "whole number"},
        {SURFACE(""), 2, "needs an <axis> and one of"},
        {SURFACE("<cube/>"), 4, "<cube> does not belong"},
        {SURFACE("<sphere/>"), 4, "needs the attribute “radius”"},
        {SURFACE("<sphere radius='1' colour='red'/>"), 4, "no attribute “colour”"},
        {SURFACE("<sphere radius='-1'/>"), 4, "greater than zero"},
        {SURFACE("<sphere radius='1'/>\n<sphere radius='2'/>"), 5, "already has a shape"},
        {SURFACE("<cylinder radius='1' h1='2' h2='2'/>"), 4, "no length"},
        {SURFACE("<meridian><segment r1='1' r2='2'/>\n<segment r1='3' r2='4'/></meridian>"), 5,
         "ends at r = 2"},
        {SURFACE("<meridian><curve r='sqrt(t)' h='t' from='-1' to='1'/></meridian>"), 4,
         "undefined"},
        {SURFACE("<meridian><curve r='1/(t-0.3)' h='t' from='0' to='1'/></meridian>"), 4,
         "t = 0.3"},
        {SURFACE("<meridian><curve r='2+sin(1/t)' h='t' from='1e-9' to='1'/></meridian>"), 4,
         "too fast"},
        {SURFACE("<meridian><spline><point r='1'/></spline></meridian>"), 4, "two points"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(Element) document = document_parse(cases[i].xml, strlen(cases[i].xml), &error);
        g_autoptr(Lesson) lesson =
            document != NULL ? lesson_for_document(document, NULL, &error) : NULL;
        g_assert_null(lesson);
        g_test_message("%s", error->message);
        g_assert_cmpint(document_error_line(error), ==, cases[i].line);
        g_assert_nonnull(strstr(document_error_cause(error), cases[i].cause));
    }
}

static Element *save_and_open(const Element *document)
{
    g_autofree char *path = scratch_path("čvor.epure");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_assert_true(document_write(document, file, NULL));
    return document_from_file(path);
}

static void test_text_and_formulas_stay_as_typed(void)
{
    g_autoptr(Element) document = document_from_text(
        "<title>a &lt; b &amp; “c”</title><!-- why --><param name='d' value=' 40,0 '/>"
        "<surface id='A' name='x&#10;&quot;y&quot;'><axis dz='1'/><sphere radius='d / "
        "2'/></surface>");
    g_autoptr(Element) opened = save_and_open(document);
    const Element *surface = element_find(opened, ELEMENT_SURFACE);
    g_assert_true(element_equal(document, opened));
    g_assert_cmpstr(element_find(opened, ELEMENT_TITLE)->text, ==, "a < b & “c”");
    g_assert_cmpstr(element_find(opened, ELEMENT_COMMENT)->text, ==, " why ");
    g_assert_cmpstr(element_get(surface, "name"), ==, "x\n\"y\"");
    g_assert_cmpstr(element_get(element_find_shape(surface), "radius"), ==, "d / 2");
}

static void test_random_documents_reopen_the_same(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (guint i = 0; i < property_rounds(40); i++) {
        g_autoptr(GString) xml = g_string_new(NULL);
        for (int k = 0; k < 2; k++) {
            g_autofree char *shape = random_shape(random, 1);
            const Frame3 frame = random_frame(random);
            append_surface(xml, k == 0 ? "A" : "B", (Line){frame.origin, frame.z}, shape);
        }
        g_autoptr(Element) document = document_from_text(xml->str);
        document_set_auxiliary_count(document, i % MAX_AUXILIARIES);
        g_autoptr(Element) opened = save_and_open(document);
        g_assert_true(element_equal(document, opened));
    }
}

static void test_place_in_lesson_is_kept(void)
{
    g_autoptr(Element) document = document_from_file("data/examples/tee.epure");
    g_autoptr(GArray) radii =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)), (double[]){31.5, 35}, 2);
    document_set_step(document, "crossings");
    document_set_unfolds_moves(document, true);
    document_set_auxiliaries(document, radii);
    document_set_view(document, &(ViewSettings){2.5, {-3, 4}, MODE_SHEET, {10, 20, true}});

    g_autoptr(Element) opened = save_and_open(document);
    g_auto(LessonSettings) settings = {0};
    ViewSettings view;
    g_assert_true(document_get_lesson(opened, &settings, NULL) &&
                  document_get_view(opened, &view, NULL));
    g_assert_cmpstr(settings.step, ==, "crossings");
    g_assert_true(settings.unfolds_moves);
    g_assert_cmpmem(settings.auxiliaries->data, settings.auxiliaries->len * sizeof(double),
                    radii->data, 2 * sizeof(double));
    g_assert_true(view.zoom == 2.5 && view.pan.x == -3 && view.pan.y == 4);
    g_assert_true(view.mode == MODE_SHEET && view.space.tilt == 20 && view.space.is_perspective);
}

/* A second name for the old file shows that it was replaced, not written over. */
static void test_saving_replaces_in_one_step(void)
{
    g_autofree char *path = scratch_path("real");
    g_autofree char *second_name = scratch_path("old");
    g_autofree char *link_path = scratch_path("link");
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));
    g_assert_true(g_chmod(path, 0640) == 0 && link(path, second_name) == 0 &&
                  symlink(path, link_path) == 0);

    g_autoptr(GFile) file = g_file_new_for_path(link_path);
    g_autoptr(GBytes) contents = g_bytes_new_static("new", 3);
    g_autofree char *now = NULL;
    g_autofree char *before = NULL;
    GStatBuf status;
    g_assert_true(file_replace(file, contents, NULL));
    g_assert_true(g_file_get_contents(path, &now, NULL, NULL) &&
                  g_file_get_contents(second_name, &before, NULL, NULL));
    g_assert_cmpstr(now, ==, "new");
    g_assert_cmpstr(before, ==, "old");
    g_assert_true(g_file_test(link_path, G_FILE_TEST_IS_SYMLINK));
    g_assert_true(g_stat(path, &status) == 0 && (status.st_mode & 0777) == 0640);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/document/mistakes", test_mistakes_name_line_and_cause);
    g_test_add_func("/document/as-typed", test_text_and_formulas_stay_as_typed);
    g_test_add_func("/document/random", test_random_documents_reopen_the_same);
    g_test_add_func("/document/place", test_place_in_lesson_is_kept);
    g_test_add_func("/document/atomic", test_saving_replaces_in_one_step);
    return g_test_run();
}
