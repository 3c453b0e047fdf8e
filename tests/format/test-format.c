/* The fixtures must open, and mean the same, in every later release. Never edit them. */
#include "document/evaluate.h"
#include "document/write.h"
#include "lesson/compose.h"
#include "lesson/working.h"
#include "support/support.h"

#define VERSION_1 "tests/format/version-1"
#define VERSION_2 "tests/format/version-2"

static GPtrArray *all_fixtures(void)
{
    GPtrArray *paths = source_files(VERSION_1);
    g_ptr_array_extend_and_steal(paths, source_files(VERSION_2));
    return paths;
}

static void test_saving_changes_no_byte(void)
{
    g_autoptr(GPtrArray) paths = all_fixtures();
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(Element) document = document_from_file(paths->pdata[i]);
        g_autoptr(GBytes) saved = document_to_xml(document);
        g_autofree char *original = NULL;
        g_assert_true(g_file_get_contents(paths->pdata[i], &original, NULL, NULL));
        g_assert_cmpmem(g_bytes_get_data(saved, NULL), g_bytes_get_size(saved), original,
                        strlen(original));
    }
}

static void note_use(const Element *element, guint used[N_ELEMENT_KINDS])
{
    used[element->kind] |= 1U << MAX_FIELDS;
    for (int i = 0; i < MAX_FIELDS; i++)
        used[element->kind] |= (guint)(element->fields[i] != NULL) << i;
    for (guint i = 0; i < element_count(element); i++)
        note_use(element_child(element, i), used);
}

/* Whoever adds an element or an attribute adds a fixture, and so the schema must learn it too. */
static void test_fixtures_use_everything(void)
{
    g_autoptr(GPtrArray) paths = all_fixtures();
    guint used[N_ELEMENT_KINDS] = {0};
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(Element) document = document_from_file(paths->pdata[i]);
        note_use(document, used);
    }
    for (ElementKind kind = 0; kind < N_ELEMENT_KINDS; kind++) {
        g_test_message("<%s>", schema_element(kind)->tag);
        g_assert_cmphex(used[kind], ==, 1U << MAX_FIELDS | ((1U << schema_count_fields(kind)) - 1));
    }
}

static void test_shapes_keep_their_meaning(void)
{
    static const Vec3 points[] = {{1, 5, 8},   {2, -4.5, 6},     {20, 0, 4},  {44, 0, 2},
                                  {62, 0, 3},  {81.5, 0, 2},     {101, 0, 3}, {122, 0, 0},
                                  {143, 0, 0}, {161.25, 0, 3.5}, {7, 7, 2},   {20, 9, 0},
                                  {1, 1, 0.5}};
    g_autoptr(Lesson) lesson = lesson_from_file(VERSION_1 "/shapes.epure");
    g_assert_cmpuint(scene_length(lesson->scene), ==, G_N_ELEMENTS(points));
    for (guint i = 0; i < G_N_ELEMENTS(points); i++)
        assert_near(distance_to_object(scene_object(lesson->scene, i), points[i]), 0, 1e-9);
}

static void test_topics_keep_their_meaning(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file(VERSION_1 "/topics.epure");
    assert_near(total_length(lesson_pair(lesson, 0)), 4 * G_PI, 0.01);
    assert_same_point(compound_point(lesson->objects[0]->compound, (Vec2){-3, 3}),
                      ((Vec3){-3, 3, 2}), 1e-12);
    assert_same_point(lesson->scene->light.point, ((Vec3){-9, -7, 13}), 0);
}

static void test_settings_keep_their_meaning(void)
{
    g_autoptr(Element) document = document_from_file(VERSION_1 "/settings.epure");
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    g_autoptr(Sheet) sheet = lesson_sheet_new(lesson, document, NULL);
    g_assert_cmpstr(lesson_step(lesson, lesson_find_step(lesson, "centre", 0))->text, ==,
                    "Mark it.");
    g_assert_cmpuint(lesson_find_step(lesson, "crossings", 0), >, 0);
    g_assert_cmpfloat(g_array_index(lesson->auxiliaries, double, 0), ==, 31.5);
    g_assert_cmpfloat(sheet->page.size.x, ==, 594);
}

static void test_solids_keep_their_meaning(void)
{
    /* The second corner of each polyhedron, at its base and at its other end. */
    const Vec3 edges[][2] = {{{-10, 0, 0}, {-10, 0, 20}},
                             {{40, -5, -8}, {43, 5, -12}},
                             {{80, 5 * sqrt(3), 5}, {100, 2, -1}},
                             {{125, -5, 10}, {120, 0, 0}}};
    g_autoptr(Element) document = document_from_file(VERSION_2 "/solids.epure");
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(edges); i++)
        for (int end = 0; end < 2; end++)
            assert_same_point(polyhedron_corner(scene_object(scene, i)->polyhedron, 1, end),
                              edges[i][end], 1e-12);
    assert_same_point(polyhedron_corner(scene_object(scene, 0)->bore->polyhedron, 0, 1),
                      ((Vec3){2 * G_SQRT2 - 10, 0, 18}), 1e-12);
    assert_same_point(shear_point(&scene_object(scene, 4)->shear, (Vec3){165, 0, 20}),
                      ((Vec3){169, -3, 20}), 1e-12);
    assert_same_point(shear_point(&scene_object(scene, 5)->shear, (Vec3){200, 0, 20}),
                      ((Vec3){204, 2, 20}), 1e-12);
    g_assert_true(scene_object(scene, 6)->has_flats);
}

static void test_cuts_keep_their_meaning(void)
{
    g_autoptr(Element) document = document_from_file(VERSION_2 "/cuts.epure");
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    for (guint body = 0; body < 3; body++) {
        g_assert_false(scene_object(scene, body)->is_cutter);
        g_assert_cmpint(object_cuts(scene_object(scene, 3), body), ==, body != 1);
        g_assert_true(object_cuts(scene_object(scene, 4), body));
    }
}

static void test_schema_takes_what_is_shipped(void)
{
    static const char *const folders[] = {VERSION_1, VERSION_2, "data", "data/examples",
                                          "tests/cases"};
    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autoptr(GPtrArray) paths = source_files(folders[i]);
        for (guint k = 0; k < paths->len; k++) {
            g_test_message("%s", (const char *)paths->pdata[k]);
            g_assert_true(file_fits_schema(paths->pdata[k]));
        }
    }
}

static void test_schema_refuses_mistakes(void)
{
    static const char *const mistakes[] = {
        "<epure version='3'/>",
        "<epure version='2'><line id='A' cuts='*'/></epure>",
        "<epure version='2'><surface id='A'><axis/><sphere radius='1' du='1'/></surface></epure>",
        "<epure version='2'><surface id='A'><axis/><prism><corner/></prism></surface></epure>",
        "<epure version='1' units='ft'/>",
        "<epure version='1'><cube/></epure>",
        "<epure version='1'><line id='A' colour='red'/></epure>",
        "<epure version='1'><surface id='A'><axis/></surface></epure>",
        "<epure version='1'><patch id='A'><point/></patch></epure>"};
    g_autofree char *path = scratch_path("mistake.epure");
    for (size_t i = 0; i < G_N_ELEMENTS(mistakes); i++) {
        g_assert_true(g_file_set_contents(path, mistakes[i], -1, NULL));
        g_assert_false(file_fits_schema(path));
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/format/bytes", test_saving_changes_no_byte);
    g_test_add_func("/format/everything", test_fixtures_use_everything);
    g_test_add_func("/format/shapes", test_shapes_keep_their_meaning);
    g_test_add_func("/format/topics", test_topics_keep_their_meaning);
    g_test_add_func("/format/settings", test_settings_keep_their_meaning);
    g_test_add_func("/format/solids", test_solids_keep_their_meaning);
    g_test_add_func("/format/cuts", test_cuts_keep_their_meaning);
    g_test_add_func("/format/schema-takes", test_schema_takes_what_is_shipped);
    g_test_add_func("/format/schema-refuses", test_schema_refuses_mistakes);
    return g_test_run();
}
