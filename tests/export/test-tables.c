#include "export/csv.h"
#include "export/json.h"
#include "support/support.h"

static void test_csv_keeps_text_as_text(void)
{
    g_autoptr(GString) csv = g_string_new(NULL);
    csv_text(csv, "=1+1");
    csv_text(csv, "a,\"b\"");
    csv_number(csv, -0.1);
    csv_number(csv, NAN);
    csv_end_row(csv);
    g_assert_cmpstr(csv->str, ==, "'=1+1,\"a,\"\"b\"\"\",-0.1,\n");
}

static void test_json_escapes_and_keeps_every_digit(void)
{
    g_autoptr(GString) json = g_string_new("{");
    json_string(json, "a", "\"\\\n[");
    json_point(json, "p", (Vec3){0.1, 0.1 + 0.2, -0.0});
    g_assert_cmpstr(json->str, ==,
                    "{\"a\": \"\\\"\\\\\\u000a[\", \"p\": [0.1, 0.30000000000000004, 0]");
}

static void test_captions_keep_text_as_text(void)
{
    g_autofree char *markup = caption_markup("<b> & R_min");
    g_assert_cmpstr(markup, ==, "&lt;b&gt; &amp; R<sub>min</sub>");
    g_assert_cmpstr(number_phrase(-0.001, 2).text, ==, "0");
    g_assert_cmpstr(number_phrase(-100.5, 2).text, ==, localised("−100.5").text);
    g_assert_cmpstr(symbol_markup("P12*", "″").text, ==, "<i>P</i><sub>12</sub>*″");
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/export/csv", test_csv_keeps_text_as_text);
    g_test_add_func("/export/json", test_json_escapes_and_keeps_every_digit);
    g_test_add_func("/export/captions", test_captions_keep_text_as_text);
    return g_test_run();
}
