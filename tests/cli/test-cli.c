/* Runs the built program, whose path is in EPURE. */
#include "support/support.h"

#include <string.h>
#include <sys/wait.h>

typedef struct {
    int status;
    char *out, *err;
} Outcome;

static void outcome_clear(Outcome *outcome)
{
    g_free(outcome->out);
    g_free(outcome->err);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Outcome, outcome_clear)

/* Runs in the scratch folder, where “tee” is the example of that name. */
static Outcome run(const char *arguments)
{
    g_autofree char *folder = scratch_path("");
    g_autofree char *link_path = scratch_path("tee");
    g_autofree char *example = source_path("data/examples/tee.epure");
    g_autoptr(GFile) link = g_file_new_for_path(link_path);
    g_autofree char *line = g_strconcat("epure ", arguments, NULL);
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    Outcome outcome = {0};
    g_file_make_symbolic_link(link, example, NULL, NULL);
    g_free(words[0]);
    words[0] = g_strdup(g_getenv("EPURE"));
    g_assert_true(g_spawn_sync(folder, words, NULL, G_SPAWN_DEFAULT, NULL, NULL, &outcome.out,
                               &outcome.err, &outcome.status, NULL));
    g_assert_true(WIFEXITED(outcome.status));
    outcome.status = WEXITSTATUS(outcome.status);
    return outcome;
}

static void assert_prints(const char *arguments, const char *pattern)
{
    g_auto(Outcome) outcome = run(arguments);
    g_test_message("%s: %.300s%s", arguments, outcome.out, outcome.err);
    g_assert_cmpint(outcome.status, ==, 0);
    g_assert_true(g_regex_match_simple(pattern, outcome.out, G_REGEX_DOTALL, 0));
}

static void assert_fails(const char *arguments, int status, const char *words)
{
    g_auto(Outcome) outcome = run(arguments);
    g_test_message("%s: %s", arguments, outcome.err);
    g_assert_cmpint(outcome.status, ==, status);
    g_assert_nonnull(strstr(outcome.err, words));
    g_assert_cmpstr(outcome.out, ==, "");
}

static void assert_writes(const char *arguments, const char *name, const char *start)
{
    g_autofree char *path = scratch_path(name);
    g_autofree char *contents = NULL;
    assert_prints(arguments, "^$");
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_true(g_str_has_prefix(contents, start));
}

static void test_solve(void)
{
    assert_prints("solve tee", "2 closed branches.*R_min = 30\n");
    assert_prints("solve tee --format json --visibility",
                  "\"visible\": {\"front\": \\[true.*false.*\"top\": .*\"left\": ");
    assert_prints("solve tee --format json --method marching", "\"method\": \"marching\"");
    assert_prints("solve tee --format csv", "^a,b,branch,x,y,z,label,kind\nA,B,1,");
    assert_prints(
        "solve tee --format json --sphere 33 --repeat 3",
        "^{\"intersections\": \\[{\"a\": \"A\", \"b\": \"B\", \"method\": \"spheres\".*\"centre\": "
        "\\[0, 0, 0\\], \"r_min\": 30.*"
        "\"branches\": \\[{\"closed\": true.*\"isolated\": \\[\\], \"overlap\": false, "
        ".*\"special\": \\[{\"kind\": \"contour\", \"label\": \"1\".*"
        "\"sphere\": {\"radius\": 33, \"points\": \\[\\[-?26\\.2488.*\"solve_ms\": [0-9.e-]+}\n$");
}

static void test_steps(void)
{
    assert_prints("steps tee", "^1\\. The task\n");
    assert_prints("steps tee --format json", "^{\"steps\": \\[{\"id\": \"position\", \"title\": "
                                             "\"[^\"]+\", \"text\": \"[^\"]+\", \"moves\": \\[");
}

static void test_export_and_save(void)
{
    assert_writes("export tee -o a.png --step 3", "a.png", "\x89PNG");
    assert_writes("export tee -o a.svg --step 3", "a.svg", "<?xml");
    assert_writes("export tee -o a.PDF --step 3", "a.PDF", "%PDF");
    assert_writes("save tee -o b.epure", "b.epure",
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<epure version=\"1\"");
    assert_prints("solve b.epure", "2 closed branches");
}

static void test_profile(void)
{
    g_autofree char *path = scratch_path("ваза.csv");
    g_assert_true(g_file_set_contents(path, "h (mm);r (mm)\n0;25\n35;46,5\n", -1, NULL));
    assert_prints("profile ваза.csv --units cm", "^<spline>\n  <point r=\"2\\.5\" h=\"0\"/>\n  "
                                                 "<point r=\"4\\.65\" h=\"3\\.5\"/>\n</spline>\n$");
    assert_fails("profile tee", 1, "tee:");
    assert_fails("profile ваза.csv --units ft", 2, "“ft”");
}

static void test_failures(void)
{
    g_autofree char *path = scratch_path("bad.epure");
    g_assert_true(g_file_set_contents(path, "<epure version='1'>\n<cube/></epure>", -1, NULL));
    assert_fails("solve bad.epure", 1, "bad.epure:2: <cube>");
    assert_fails("steps missing.epure", 1, "missing.epure: ");
    assert_fails("save tee -o no/such/folder.epure", 1, "no/such/folder.epure: ");
    assert_fails("sovle tee", 2, "did you mean “solve”?");
    assert_fails("solve", 2, "one file");
    assert_fails("solve tee --format xml", 2, "xml");
    assert_fails("solve tee --tolerance 0", 2, "--tolerance");
    assert_fails("solve tee --tolerance 1e-15", 2, "at least");
    assert_fails("export tee -o a.png --step 99", 2, "from 1 to");
    assert_fails("export tee -o a.pdf --scale big", 2, "1:2");
    assert_fails("export tee -o a.pdf --what development --surface Z", 1, "“Z”");
    assert_fails("export tee -o a.gif", 2, ".png");
}

static void test_a_construction_that_does_not_apply_is_reported(void)
{
    g_auto(Outcome) wrong = run("steps tee --method eccentric");
    g_auto(Outcome) right = run("steps tee --method rulings");
    g_assert_cmpint(wrong.status, ==, 0);
    g_assert_nonnull(strstr(wrong.err, "“eccentric” does not apply here. The axes meet"));
    g_assert_nonnull(strstr(wrong.err, "spheres, rulings, parallels."));
    g_assert_cmpstr(right.err, ==, "");
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/cli/solve", test_solve);
    g_test_add_func("/cli/steps", test_steps);
    g_test_add_func("/cli/export-and-save", test_export_and_save);
    g_test_add_func("/cli/failures", test_failures);
    g_test_add_func("/cli/profile", test_profile);
    g_test_add_func("/cli/construction", test_a_construction_that_does_not_apply_is_reported);
    return g_test_run();
}
