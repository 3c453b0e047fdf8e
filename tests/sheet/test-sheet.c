#include "export/paint.h"
#include "lesson/compose.h"
#include "lesson/working.h"
#include "support/support.h"

#include <string.h>

static Sheet *sheet_of(const Element *document)
{
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    return lesson_sheet_new(lesson, document, NULL);
}

static const Handle *handle_named(const Sheet *sheet, const char *id)
{
    for (guint i = 0; i < sheet->handles->len; i++)
        if (g_str_equal(g_array_index(sheet->handles, Handle, i).id.text, id))
            return &g_array_index(sheet->handles, Handle, i);
    return NULL;
}

static bool has_text(const Sheet *sheet, const char *text)
{
    for (guint i = 0; i < sheet->page.drawing->items->len; i++)
        if (g_strcmp0(drawing_item(sheet->page.drawing, i)->markup, text) == 0)
            return true;
    return false;
}

static void test_scale_is_the_largest_that_fits(void)
{
    g_autoptr(Element) document = document_from_file("data/examples/cone-cylinder.epure");
    Element *settings = document_ensure(document, ELEMENT_SHEET);
    static const char *const scales[][2] = {
        {"A4", "1:2"}, {"A3", "1:1"}, {"A1", "2:1"}, {"Letter", "1:2"}};
    for (size_t i = 0; i < G_N_ELEMENTS(scales); i++) {
        element_set(settings, "paper", scales[i][0]);
        g_autoptr(Sheet) sheet = sheet_of(document);
        g_assert_true(has_text(sheet, scales[i][1]));
        g_assert_null(sheet->warning);
    }
    element_set(settings, "scale", "5:1");
    g_autoptr(Sheet) too_large = sheet_of(document);
    g_assert_nonnull(strstr(too_large->warning, "5:1"));
}

static void test_views_stay_aligned(void)
{
    g_autoptr(Element) document = document_from_file("data/examples/tee.epure");
    element_set(document_ensure(document, ELEMENT_SHEET), "side", "yes");
    g_autoptr(Sheet) before = sheet_of(document);
    g_assert_cmpfloat(handle_named(before, "plan")->box.y.hi, <,
                      handle_named(before, "front")->box.y.lo);
    g_assert_cmpfloat(handle_named(before, "side")->box.x.lo, >,
                      handle_named(before, "front")->box.x.hi);
    handle_move(handle_named(before, "front"), (Vec2){5, 3}, document);
    handle_move(handle_named(before, "plan"), (Vec2){40, -2}, document);
    g_autoptr(Sheet) after = sheet_of(document);
    assert_near(handle_named(after, "plan")->box.x.lo - handle_named(before, "plan")->box.x.lo, 5,
                1e-9);
    assert_near(handle_named(after, "plan")->box.y.lo - handle_named(before, "plan")->box.y.lo, 1,
                1e-9);
    assert_near(handle_named(after, "side")->box.y.lo - handle_named(before, "side")->box.y.lo, 3,
                1e-9);

    element_set(document_ensure(document, ELEMENT_SHEET), "projection", "third");
    g_autoptr(Sheet) third = sheet_of(document);
    g_assert_cmpfloat(handle_named(third, "plan")->box.y.lo, >,
                      handle_named(third, "front")->box.y.hi);
    g_assert_cmpfloat(handle_named(third, "side")->box.x.hi, <,
                      handle_named(third, "front")->box.x.lo);
}

static void test_dimensions_follow_and_hide(void)
{
    g_autoptr(Element) document = document_from_file("data/examples/oblique-branch.epure");
    element_set(element_find_shape(element_find(document, ELEMENT_SURFACE)), "radius", "31.25");
    g_autoptr(Sheet) sheet = sheet_of(document);
    g_assert_true(has_text(sheet, localised("⌀62.5").text) && has_text(sheet, "⌀40") &&
                  has_text(sheet, "160") && has_text(sheet, "45°") && has_text(sheet, "70"));
    handle_remove(handle_named(sheet, "B.angle"), document);
    g_autoptr(Sheet) without = sheet_of(document);
    g_assert_false(has_text(without, "45°"));
}

static void test_examples_fit_and_no_dimensions_collide(void)
{
    g_autoptr(GPtrArray) paths = source_files("data/examples");
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(Element) document = document_from_file(paths->pdata[i]);
        g_autoptr(Sheet) sheet = sheet_of(document);
        const Handle *handles = &g_array_index(sheet->handles, Handle, 0);
        g_test_message("%s", (const char *)paths->pdata[i]);
        g_assert_null(sheet->warning);
        for (guint a = 0; a < sheet->handles->len; a++)
            for (guint b = 0; b < a; b++)
                g_assert_false(
                    handles[a].kind == handles[b].kind &&
                    box2_overlaps(box2_widen(handles[a].box, -1), box2_widen(handles[b].box, -1)));
    }
}

/* Counts the dashes of a hidden line 100 mm long, painted with so many pixels to the millimetre. */
static int count_dashes(double ink)
{
    const Page page = {drawing_new(), {120, 4}, THEME_PRINT};
    const Viewport viewport = page_viewport(&page, ink);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)(120 * ink), (int)(4 * ink));
    cairo_t *cr = cairo_create(surface);
    drawing_add_line(page.drawing, (Ink){ROLE_HIDDEN, OWNER_NONE}, (Vec2){10, 2}, (Vec2){110, 2});
    paint_page(cr, &page, &viewport);
    cairo_surface_flush(surface);
    const guint8 *row = cairo_image_surface_get_data(surface) +
                        (gsize)(2 * ink) * (gsize)cairo_image_surface_get_stride(surface);
    int dashes = 0;
    for (gsize x = 1; x < (gsize)(120 * ink); x++)
        dashes += row[4 * x] < 200 && row[4 * (x - 1)] >= 200;
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    drawing_free(page.drawing);
    return dashes;
}

static void test_dashes_are_the_same_at_any_zoom(void)
{
    g_assert_cmpint(count_dashes(4), ==, 27);
    g_assert_cmpint(count_dashes(30), ==, 27);
}

static double longest_centre_line(const Sheet *sheet)
{
    const Drawing *drawing = sheet->page.drawing;
    double longest = 0;
    for (guint i = 0; i < drawing->items->len; i++)
        if (drawing_item(drawing, i)->ink.role == ROLE_CENTRE)
            longest =
                fmax(longest, box2_diagonal(drawing_item_box(drawing, drawing_item(drawing, i))));
    return longest;
}

static void test_a_drills_spare_length_is_not_drawn(void)
{
    g_autoptr(Element) document = document_from_text(
        "<surface id='A' caps='both'><axis dz='1'/><cylinder radius='30' h1='0' h2='20'/></surface>"
        "<surface id='B' cuts='A'><axis dz='1'/><cylinder radius='5' h1='-5000' "
        "h2='5000'/></surface>"
        "<surface id='C'><axis z='10' dx='1'/><sphere radius='4' h='15'/></surface>"
        "<sheet dimensions='no' paper='A4'/>");
    g_autoptr(Sheet) sheet = sheet_of(document);
    g_assert_cmpfloat(sheet->scale, ==, 2);
    g_assert_true(interval_holds((Interval){60, 70}, longest_centre_line(sheet) / sheet->scale));
}

static void test_an_empty_part_is_reported(void)
{
    g_autoptr(Element) document =
        document_from_text("<surface id='A'><axis dz='1'/><sphere radius='30'/></surface>"
                           "<plane id='P' cuts='A' z='-40' nz='1'/>");
    g_autoptr(Sheet) sheet = sheet_of(document);
    g_assert_nonnull(strstr(sheet->warning, "Nothing is left"));
}

static void test_a_hollow_prism_has_its_wall_dimensioned(void)
{
    g_autoptr(Element) document =
        document_from_text("<surface id='A' wall='3.5'><axis dz='1'/><prism sides='4' radius='40' "
                           "spin='45' h1='0' h2='60'/></surface>"
                           "<sheet dimensions='yes'/>");
    g_autoptr(Sheet) sheet = sheet_of(document);
    g_assert_nonnull(handle_named(sheet, "A.wall"));
    g_assert_true(has_text(sheet, localised("3.5").text));
}

static void test_notations(void)
{
    g_assert_cmpstr(projection_markup("A", NOTATION_PRIMES, 2).text, ==, "<i>A</i><sub></sub>″");
    g_assert_cmpstr(projection_markup("A", NOTATION_INDICES, 1).text, ==, "<i>A</i><sub>1</sub>");
    g_assert_cmpstr(projection_markup("A", NOTATION_LETTERS, 2).text, ==, "<i>a</i><sub></sub>′");
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/sheet/scale", test_scale_is_the_largest_that_fits);
    g_test_add_func("/sheet/aligned", test_views_stay_aligned);
    g_test_add_func("/sheet/dimensions", test_dimensions_follow_and_hide);
    g_test_add_func("/sheet/examples", test_examples_fit_and_no_dimensions_collide);
    g_test_add_func("/sheet/dashes", test_dashes_are_the_same_at_any_zoom);
    g_test_add_func("/sheet/spare-length", test_a_drills_spare_length_is_not_drawn);
    g_test_add_func("/sheet/empty", test_an_empty_part_is_reported);
    g_test_add_func("/sheet/hollow-prism", test_a_hollow_prism_has_its_wall_dimensioned);
    g_test_add_func("/sheet/notations", test_notations);
    return g_test_run();
}
