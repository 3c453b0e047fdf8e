#include "document/profile.h"
#include "support/support.h"

static void assert_is_the_vase(const char *bytes, gsize length, const char *encoding)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Element) spline = profile_parse(bytes, length, encoding, 1, &error);
    g_autoptr(GString) points = g_string_new(NULL);
    g_assert_no_error(error);
    for (guint i = 0; i < element_count(spline); i++)
        g_string_append_printf(points, "%s %s|", element_get(element_child(spline, i), "r"),
                               element_get(element_child(spline, i), "h"));
    g_assert_cmpstr(points->str, ==, "25 -5|46.5 35|24 80.25|");
}

static void test_every_form_gives_the_same(void)
{
    static const char *const tables[] = {
        "25,-5\n46.5,35\n24,80.25",
        "r, h\r\n25, -5\r\n46.5, 35\r\n24, 80.25\r\n",
        "25;−5\n46,5;35\n24;80,25\n",
        "25\t-5\n46,5\t35\n24\t80,25\n",
        "  25   -5\n  46,5 35\n  24   80,25\n",
        "\"25\",\"-5\"\n\"46,5\",\"35\"\n\"24\",\"80,25\"\n",
        "A vase, measured on Monday\n\n25,-5\n,\n46.5,35\n\n24,80.25,,\n",
        "\uFEFFsep=;\nVase;2026\n\nh;r\n-5;25\n35;46,5\n80,25;24\n",
        "No.;Höhe [cm];\"Durchmesser\n(mm)\";Remark\n1;-0,5;50;foot\n2;3,5;93\n3;8,025;48\n",
        ";Радиус, мм;Высота, мм\n;25;-5\n;46,5;35\n;24;80,25\n",
        "# h r\n-5 25\n35 46.5\n80.25 24\n",
        "Radius and height in mm, measured in May\n25,-5\n46.5,35\n24,80.25\n",
        "# r h\n2.5 cm,-5mm\n# the belly\n46.5,35\n24,80.25\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++) {
        gsize length = 0;
        g_autofree char *wide = g_convert(tables[i], -1, "UTF-16LE", "UTF-8", NULL, &length, NULL);
        g_test_message("table %zu", i);
        assert_is_the_vase(tables[i], strlen(tables[i]), NULL);
        assert_is_the_vase(wide, length, NULL);
    }
    static const char legacy[] = "H\xF6he;r\n-5;25\n35;46,5\n80,25;24\n";
    assert_is_the_vase(legacy, strlen(legacy), "windows-1252");
}

static void test_doubt_is_never_passed_over(void)
{
    static const struct {
        const char *table;
        int line;
        const char *cause;
    } cases[] = {
        {"", 1, "no row"},
        {"r;h\n1;2\n", 2, "two points"},
        {"1;2\n3;4O\n", 2, "“4O” is not a number"},
        {"l;2\n3;4\n5;6\n", 1, "“l” is not a number"},
        {"r;h\n1;\n3;4\n5;6\n", 2, "column 2 is empty"},
        {"1;2\n3;4\n2026-01-02;5\n", 3, "not a number"},
        {"r;h\n1;2\n#DIV/0!;3\n4;5\n", 3, "not a number"},
        {"1;\n3;4\n5;6\n", 1, "column 2 is empty"},
        {"Height Diameter\n0,10\n5,12\n", 1, "like a header"},
        {"Vase\nUnits:,cm\nr,h\n1,2\n3,4\n", 2, "like a header"},
        {"Height (cm),Diameter (cm)\nh,d\n0,10\n5,12\n", 1, "like a header"},
        {"1;2\n\n1;2\n", 3, "repeats"},
        {"25,5,0,0\n46,5,35,0\n", 1, "more than two columns"},
        {"r,h\n25,0\n46,5,35\n", 3, "semicolons"},
        {"hieght;radius\n1;2\n3;4\n", 1, "did you mean “height”?"},
        {"Title\nlength;width\n1;2\n3;4\n", 2, "no column is named “r”"},
        {"r;d;h\n1;2;3\n", 1, "the same thing"},
        {"r (ft);h\n1;2\n3;4\n", 1, "unit"},
        {"20;900\n30;1.250\n", 2, "thousands"},
        {"r;h\nH\xF6he\n", 2, "--encoding"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_test_message("table %zu", i);
        g_assert_null(profile_parse(cases[i].table, strlen(cases[i].table), NULL, 1, &error));
        g_test_message("%s", error->message);
        g_assert_cmpint(document_error_line(error), ==, cases[i].line);
        g_assert_nonnull(strstr(error->message, cases[i].cause));
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/profile/forms", test_every_form_gives_the_same);
    g_test_add_func("/profile/doubt", test_doubt_is_never_passed_over);
    return g_test_run();
}
