#include "document/evaluate.h"
#include "document/limits.h"
#include "document/read.h"
#include "document/write.h"
#include "lesson/compose.h"
#include "support/random.h"
#include "support/support.h"

#include <string.h>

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
        {"<epure version='3'><new/></epure>", 1, "newer"},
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
        {SURFACE("<cilinder/>"), 4, "did you mean “cylinder”?"},
        {SURFACE("<sphere raduis='1'/>"), 4, "did you mean “radius”?"},
        {"<epure version='1' units='CM'/>", 1, "did you mean “cm”?"},
        {SURFACE("<sphere radius='45°'/>"), 4, "does not suit"},
        {SURFACE("<meridian><curve r='2+sin(1/t)' h='t' from='0' to='1'/></meridian>"), 4,
         "near t = 0"},
        {"<epure version='1'>\n<title>\xC8vor</title></epure>", 2, "name its code page"},
        {"\n\n<?xml version='1.0'\n?>\n<epure version='1'><b/></epure>", 5, "<b>"},
        {"<epure version='1'>\n<title>&secret;</title></epure>", 2, "secret"},
        {"<!DOCTYPE epure SYSTEM 'epure.dtd'><epure version='1'/>", 1, "DOCTYPE"},
        {SURFACE("<meridian><curve r='2+t*sin(1/t)' h='t' from='-1' to='1.1'/></meridian>"), 4,
         "too fast"},
        {"<epure version='1'>\n<!-- a -- b --></epure>", 2, "two hyphens"},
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
        g_assert_nonnull(strstr(document_error_cause(error), localised(cases[i].cause).text));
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

static void assert_reads_as(const char *text, const char *encoding, const Element *clean)
{
    gsize length = 0;
    g_autofree char *bytes = g_convert(text, -1, encoding, "UTF-8", NULL, &length, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(Element) document = document_parse(bytes, length, &error);
    g_assert_no_error(error);
    g_assert_true(element_equal(document, clean));
}

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    static const char *const starts[] = {"", "\uFEFF", "\r\n \r\n", "\uFEFF\r\n"};
    static const char *const declared[] = {"UTF-8", "UTF-16", "windows-1250"};
    static const char file[] = "%s<?xml version='1.0' encoding='%s'?>\r\n<epure "
                               "version='1'>\r\n<title>Čvor\r\nžica</title></epure>";
    g_autoptr(Element) clean = document_from_text("<title>Čvor\nžica</title>");
    for (size_t i = 0; i < (size_t)3 * 4 * 3; i++) {
        g_autofree char *text = g_strdup_printf(file, starts[i / 3 % 4], declared[i / 12]);
        assert_reads_as(text, encodings[i % 3], clean);
    }
    g_autofree char *legacy = g_strdup_printf(file, "", "windows-1250");
    assert_reads_as(legacy, "windows-1250", clean);
}

static void test_units_become_the_documents(void)
{
    g_autoptr(Element) document = document_from_text(
        "<param name='d' value='40 mm'/><surface id='A'><axis angle='pi rad' z='1 m'/><meridian>"
        "<curve r='d + 5 mm*cos(t)' h='t' from='0' to='180°'/></meridian></surface>");
    element_set(document, "units", "cm");
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    assert_near(distance_to_object(scene_object(scene, 0), (Vec3){-G_PI, 3.5, 100}), 0, 1e-12);
}

static void test_limits(void)
{
    static const struct {
        const char *before, *each;
        int count;
        const char *after, *cause;
    } cases[] = {
        {">", " ", MAX_FILE_MEBIBYTES << 20, "", "MiB"},
        {">", "<!---->", MAX_TAGS, "", "number of tags"},
        {">", "<a>", MAX_TAG_NESTING, "", "depth"},
        {"", " a=''", MAX_TAG_ATTRIBUTES, ">", "attributes"},
        {">", "<line id='A'/>", MAX_OBJECTS + 1, "", "objects"},
        {">", "<param name='a' value='1'/>", MAX_PARAMETERS + 1, "", "parameters"},
        {"><surface id='A'><meridian><spline>", "<point/>", MAX_MERIDIAN_POINTS + 1,
         "</spline></meridian></surface>", "points"},
        {"><sheet>", "<note/>", MAX_SETTINGS, "</sheet>", "notes"},
        {"><title>", "ж", MAX_TEXT_LENGTH + 1, "</title>", "length of a text"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) xml =
            g_string_append(g_string_new("<epure version='1'"), cases[i].before);
        g_autoptr(GError) error = NULL;
        for (int k = 0; k < cases[i].count; k++)
            g_string_append(xml, cases[i].each);
        g_string_append_printf(xml, "%s</epure>", cases[i].after);
        g_assert_null(document_parse(xml->str, xml->len, &error));
        g_assert_error(error, DOCUMENT_ERROR, DOCUMENT_ERROR_LIMIT);
        g_assert_nonnull(strstr(error->message, cases[i].cause));
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/document/mistakes", test_mistakes_name_line_and_cause);
    g_test_add_func("/document/as-typed", test_text_and_formulas_stay_as_typed);
    g_test_add_func("/document/random", test_random_documents_reopen_the_same);
    g_test_add_func("/document/place", test_place_in_lesson_is_kept);
    g_test_add_func("/document/encodings", test_encodings);
    g_test_add_func("/document/units", test_units_become_the_documents);
    g_test_add_func("/document/limits", test_limits);
    return g_test_run();
}
