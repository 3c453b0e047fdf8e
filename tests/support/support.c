#include "support/support.h"

#include "document/read.h"
#include "document/xml.h"
#include "geometry/faces/shell.h"
#include "geometry/foot.h"
#include "lesson/compose.h"

#include <glib/gstdio.h>
#include <libxml/relaxng.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

void tests_init(int *argc, char ***argv)
{
    setlocale(LC_ALL, "");
    g_test_init(argc, argv, NULL);
    g_assert_true(decimal_mark_is_comma() || g_getenv("EPURE_EXPECTS_COMMA") == NULL);
}

Phrase localised(const char *words)
{
    if (!decimal_mark_is_comma())
        return phrase_printf("%s", words);
    g_autoptr(GRegex) lists = g_regex_new("(?<=\\d), (?=[−\\d])", 0, 0, NULL);
    g_autoptr(GRegex) points = g_regex_new("(?<=\\d)\\.(?=\\d)", 0, 0, NULL);
    g_autofree char *listed = g_regex_replace_literal(lists, words, -1, 0, "; ", 0, NULL);
    g_autofree char *shown = g_regex_replace_literal(points, listed, -1, 0, ",", 0, NULL);
    return phrase_printf("%s", shown);
}

char *source_path(const char *path)
{
    return g_path_is_absolute(path) ? g_strdup(path) : g_build_filename(SOURCE_ROOT, path, NULL);
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GPtrArray *source_files(const char *folder)
{
    g_autofree char *path = source_path(folder);
    g_autoptr(GDir) directory = g_dir_open(path, 0, NULL);
    GPtrArray *files = g_ptr_array_new_with_free_func(g_free);
    for (const char *name = g_dir_read_name(directory); name; name = g_dir_read_name(directory))
        if (g_str_has_suffix(name, ".epure"))
            g_ptr_array_add(files, g_build_filename(path, name, NULL));
    g_ptr_array_sort(files, compare_paths);
    g_assert_cmpuint(files->len, >, 0);
    return files;
}

static void note_violation(gpointer unused, xmlError *report)
{
    g_test_message("line %d: %s", report->line, report->message);
}

bool file_fits_schema(const char *path)
{
    static xmlRelaxNG *schema;
    if (schema == NULL) {
        xmlRelaxNGParserCtxt *parser = xmlRelaxNGNewParserCtxt(SOURCE_ROOT "/data/epure.rng");
        schema = xmlRelaxNGParse(parser);
        xmlRelaxNGFreeParserCtxt(parser);
    }
    g_autoptr(xmlDoc) tree = xmlReadFile(path, NULL, XML_PARSE_NONET);
    g_assert_true(schema != NULL && tree != NULL);
    xmlRelaxNGValidCtxt *validator = xmlRelaxNGNewValidCtxt(schema);
    xmlRelaxNGSetValidStructuredErrors(validator, (xmlStructuredErrorFunc)note_violation, NULL);
    const bool fits = xmlRelaxNGValidateDoc(validator, tree) == 0;
    xmlRelaxNGFreeValidCtxt(validator);
    return fits;
}

Element *document_from_file(const char *path)
{
    g_autofree char *full_path = source_path(path);
    g_autoptr(GFile) file = g_file_new_for_path(full_path);
    g_autoptr(GError) error = NULL;
    Element *document = document_read(file, NULL, &error);
    g_assert_no_error(error);
    return document;
}

Element *document_from_text(const char *body)
{
    g_autofree char *xml = g_strconcat("<epure version='1'>", body, "</epure>", NULL);
    g_autoptr(GError) error = NULL;
    Element *document = document_parse(xml, strlen(xml), &error);
    g_assert_no_error(error);
    return document;
}

static Scene *evaluate(const Element *document)
{
    g_autoptr(GError) error = NULL;
    Scene *scene = document_evaluate(document, &error);
    g_assert_no_error(error);
    return scene;
}

Scene *scene_from_text(const char *body)
{
    g_autoptr(Element) document = document_from_text(body);
    return evaluate(document);
}

Scene *scene_from_case(const char *name)
{
    g_autofree char *path = g_strconcat("tests/cases/", name, ".epure", NULL);
    g_autoptr(Element) document = document_from_file(path);
    return evaluate(document);
}

Lesson *lesson_from_file(const char *path)
{
    g_autoptr(Element) document = document_from_file(path);
    g_autoptr(GError) error = NULL;
    Lesson *lesson = lesson_for_document(document, NULL, &error);
    g_assert_no_error(error);
    return lesson;
}

Intersection *solve_two(const Scene *scene, guint first, guint second)
{
    return solve_pair(scene, first, second, &(SolveOptions){.chord_tolerance = CHORD_TOLERANCE});
}

static double distance_to_faces(const Object *object, Vec3 point)
{
    g_autoptr(Shell) shell = shell_new(object, NULL);
    double distance = INFINITY;
    for (guint i = 0; i < shell->faces->len; i++) {
        const Face *face = shell_face(shell, i);
        const SurfaceFoot foot = face->kind->foot(face, point);
        if (face->is_given && face_covers(face, foot.point, 0))
            distance = fmin(distance, foot.distance);
        for (guint k = 0; face->is_given && k < face->borders->len; k++) {
            const Border *border = g_ptr_array_index(face->borders, k);
            distance = fmin(distance, plane_curve_distance(&border->curve, point));
        }
    }
    return distance;
}

double distance_to_object(const Object *object, Vec3 point)
{
    if (object->has_flats)
        return distance_to_faces(object, point);
    if (object->kind == OBJECT_SURFACE && !surface_sweeps(&object->surface, point, RESIDUAL))
        return INFINITY;
    return object_foot(object, point).distance;
}

double distance_to_answer(const Intersection *intersection, Vec3 point)
{
    double distance = INFINITY;
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        for (guint k = 1; k < branch->points->len; k++)
            distance = fmin(distance, vec3_distance_to_segment(point, branch_point(branch, k - 1),
                                                               branch_point(branch, k)));
    }
    for (guint i = 0; i < intersection->isolated->len; i++)
        distance =
            fmin(distance, vec3_distance(point, g_array_index(intersection->isolated, Vec3, i)));
    return distance;
}

double total_length(const Intersection *intersection)
{
    double length = 0;
    for (guint i = 0; i < intersection->branches->len; i++)
        length += intersection_branch(intersection, i)->length;
    return length;
}

static void assert_on_both(const Scene *scene, const Intersection *intersection, Vec3 point,
                           double margin)
{
    for (int side = 0; side < 2; side++)
        g_assert_cmpfloat(
            distance_to_object(scene_object(scene, intersection->object[side]), point), <=, margin);
}

static void assert_may_end_at(const Intersection *intersection, Vec3 end)
{
    const SpecialPoint *special = intersection_find_special(intersection, end);
    g_assert_true(special != NULL && (special->kinds & (SPECIAL_RIM | SPECIAL_DOUBLE)));
}

static void assert_branch_well_formed(const Scene *scene, const Intersection *intersection,
                                      const Branch *branch, double residual)
{
    const guint last = branch->points->len - 1;
    const guint stride = 1 + last / 60;
    for (guint k = 0; k <= last; k += k < 2 || k + stride + 2 > last ? 1 : stride) {
        assert_on_both(scene, intersection, branch_point(branch, k), residual);
        if (k > 0)
            assert_on_both(scene, intersection,
                           vec3_lerp(branch_point(branch, k - 1), branch_point(branch, k), 0.5),
                           CHORD_TOLERANCE);
    }
    if (branch->closed) {
        assert_same_point(branch_point(branch, 0), branch_point(branch, last), 0);
    } else if (!intersection->overlap && !branch->touching) {
        /* A contact may end at any edge, even one that a crossing turned into at a rim. */
        for (guint end = 0; end < 2; end++)
            if (!branch->touches_at_end[end])
                assert_may_end_at(intersection, branch_point(branch, end * last));
    }
}

void assert_well_formed(const Scene *scene, const Intersection *intersection, double residual)
{
    g_assert_false(intersection->is_incomplete);
    for (guint i = 0; i < intersection->branches->len; i++)
        assert_branch_well_formed(scene, intersection, intersection_branch(intersection, i),
                                  residual);
    for (guint i = 0; i < intersection->isolated->len; i++)
        assert_on_both(scene, intersection, g_array_index(intersection->isolated, Vec3, i),
                       residual);
    for (guint i = 0; i < intersection->special->len; i++) {
        assert_on_both(scene, intersection, intersection_special(intersection, i)->point, residual);
        g_assert_cmpfloat(
            distance_to_answer(intersection, intersection_special(intersection, i)->point), <=,
            residual);
    }
}

static void remove_tree(const char *path)
{
    g_autoptr(GDir) directory = g_remove(path) != 0 ? g_dir_open(path, 0, NULL) : NULL;
    for (const char *name; directory != NULL && (name = g_dir_read_name(directory)) != NULL;) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        remove_tree(child);
    }
    g_remove(path);
}

static void remove_scratch(void)
{
    g_autofree char *folder = scratch_path("");
    remove_tree(folder);
}

char *scratch_path(const char *name)
{
    static char *folder;
    if (folder == NULL) {
        folder = g_dir_make_tmp("epure-test-XXXXXX", NULL);
        atexit(remove_scratch);
    }
    return g_build_filename(folder, name, NULL);
}
