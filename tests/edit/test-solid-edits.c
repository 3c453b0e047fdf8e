/* Editing polygons, shifted ends, walls and cuts. */
#include "document/version.h"
#include "edit/corners.h"
#include "edit/cutters.h"
#include "edit/grips.h"
#include "edit/objects.h"
#include "edit/presets.h"
#include "edit/properties.h"
#include "edit/snap.h"
#include "lesson/compose.h"
#include "support/support.h"

#define BALL(id, attributes)                                                                       \
    "<surface id='" id "' " attributes "><axis dz='1'/><sphere radius='9'/></surface>"

static Element *document_of_preset(const char *name)
{
    Element *document = document_from_text("");
    preset_add(preset_find(name), document);
    return document;
}

static Element *last_object(const Element *document)
{
    return element_child(document, element_count(document) - 1);
}

static const char *shape_field(const Element *document, const char *field)
{
    return element_get(element_find_shape(last_object(document)), field);
}

/* A row of the last object that is in sight; one without properties if there is none. */
static PropertyRow find_row(const Element *document, const char *title)
{
    g_autoptr(GArray) rows = properties_of_object(document, element_count(document) - 1, true);
    for (guint i = 0; i < rows->len; i++) {
        const PropertyRow *row = &g_array_index(rows, PropertyRow, i);
        if (g_str_equal(row->title.text, title) && !row->is_hidden)
            return *row;
    }
    return (PropertyRow){0};
}

static void type_into(Element *document, const char *title, guint column, const char *text)
{
    const PropertyRow row = find_row(document, title);
    g_assert_cmpuint(column, <, row.count);
    g_assert_true(property_set(document, &row.properties[column], text, NULL));
    g_assert_true(document_check(document, NULL));
    g_autofree char *shown = property_get(document, &row.properties[column]);
    g_assert_cmpstr(shown, ==, text);
}

static double base_area(const Element *document)
{
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    return polygon_area(scene_object(scene, 0)->polyhedron->base);
}

static void test_only_rows_that_work_are_shown(void)
{
    g_autoptr(Element) document = document_of_preset("cylinder");
    g_assert_cmpuint(find_row(document, "Ends of the sweep").count, ==, 0);
    type_into(document, "Shift of the end", 0, "20");
    g_assert_cmpuint(find_row(document, "Wall").count + find_row(document, "Sweep").count, ==, 0);
    type_into(document, "Shift of the end", 0, "0");
    type_into(document, "Wall", 0, "3");
    type_into(document, "Sweep", 1, "180");
    type_into(document, "Ends of the sweep", 0, "yes");
    g_assert_cmpuint(find_row(document, "Shift of the end").count, ==, 0);
    type_into(document, "Sweep", 1, "360");
    type_into(document, "Wall", 0, "0");
    g_assert_cmpint(document_least_version(document), ==, 1);
}

static void test_a_box_has_two_widths(void)
{
    g_autoptr(Element) document = document_from_text("<param name='d' value='8'/>");
    element_set(document, "units", "cm");
    preset_add(preset_find("box"), document);
    assert_near(base_area(document), 54, 1e-12);
    type_into(document, "Width in u", 0, "d + 2");
    type_into(document, "Width in v", 0, "5");
    parameters_rename(document, 0, "side");
    type_into(document, "Width in v", 0, "side");
    assert_near(base_area(document), 80, 1e-12);
    corners_set_free(document, 1);
    g_assert_cmpint(corners_form_at(document, 1), ==, POLYGON_FREE);
    assert_near(base_area(document), 80, 1e-7);
}

static void test_corners_are_added_changed_and_removed(void)
{
    g_autoptr(Element) document = document_of_preset("pyramid");
    type_into(document, "Sides", 0, "3");
    type_into(document, "Diameter over the corners", 0, "40");
    corners_set_free(document, 0);
    assert_near(base_area(document), 300 * sqrt(3), 1e-5);
    g_assert_cmpuint(find_row(document, "1: u, v").removable.depth, ==, 0);
    for (int i = 0; i < 40; i++) {
        corners_add(document, 0);
        g_assert_true(document_check(document, NULL));
    }
    type_into(document, "1: u, v", 0, "60");
    properties_remove(document, find_row(document, "1: u, v").removable);
    g_assert_cmpuint(corners_count(element_find_shape(last_object(document))), ==, 42);
}

/* The `cuts` of every object, each followed by “|”. */
static void assert_cuts(const Element *document, const char *expected)
{
    g_autoptr(GString) all = g_string_new(NULL);
    for (guint i = 0; i < element_count(document); i++)
        if (element_is_object(element_child(document, i)))
            g_string_append_printf(all, "%s|", cutters_get(document, element_child(document, i)));
    g_assert_cmpstr(all->str, ==, expected);
    g_assert_true(document_check(document, NULL));
}

static void test_cuts_follow_the_objects(void)
{
    g_autoptr(Element) document = document_from_text(
        BALL("A", "") BALL("B", "") BALL("C", "cuts='A B'") "<plane id='P' nz='1' cuts='B'/>");
    objects_duplicate(document, 0);
    assert_cuts(document, "||A B D|B||");
    objects_duplicate(document, 3);
    type_into(document, "Name", 0, "Lid");
    objects_set_hidden(document, 1, true);
    element_set(document, "units", "in");
    assert_cuts(document, "||A B D|B||B|");
    cutters_set(document, element_child(document, 0), "D");
    assert_cuts(document, "D||B D|B||B|");
    objects_remove(document, 1);
    assert_cuts(document, "D|D||||");
}

static void assert_offers(const Element *document, guint place, const char *expected)
{
    g_auto(Choices) choices = cutters_offer(document, element_child(document, place));
    g_autoptr(GString) all = g_string_new(NULL);
    for (guint i = 0; i < choices.values->len; i++)
        g_string_append_printf(all, "%s=%s|", (char *)choices.titles->pdata[i],
                               (char *)choices.values->pdata[i]);
    g_assert_cmpstr(all->str, ==, expected);
}

static void test_the_menu_of_cuts(void)
{
    g_autoptr(Element) document = document_from_text(
        BALL("A", "name='a'") BALL("B", "name='b'") BALL("C", "name='c'") BALL("D", "cuts='A B'"));
    assert_offers(document, 0, "Nothing=|All bodies=*|b=B|c=C|");
    assert_offers(document, 3, "Nothing=|All bodies=*|a=A|b=B|c=C|a, b=A B|Also: c=A B C|");
}

static void test_the_older_way_to_cut_is_edited_like_the_new(void)
{
    g_autoptr(Element) document =
        document_from_text(BALL("A", "") BALL("B", "") "<bodies shown='cut'/>");
    assert_cuts(document, "|*|");
    preset_add(preset_find("cone"), document);
    assert_cuts(document, "|*||");
    g_assert_cmpint(document_least_version(document), ==, 1);
    g_autoptr(Element) copied = element_copy(document);
    objects_duplicate(copied, 1);
    assert_cuts(copied, "|*||*|");
    g_autoptr(Element) removed = element_copy(document);
    objects_remove(removed, 1);
    assert_cuts(removed, "||");
    cutters_set(document, element_child(document, 1), "");
    assert_cuts(document, "|||");
}

/* Drags the grip that a view shows at `from`. */
static SnapKind drag(Element *document, int view_index, Vec3 from, Vec3 to)
{
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    const Step *last = lesson_step(lesson, lesson->steps->len - 1);
    const View *view = layout_view(last->layout, view_index);
    g_autoptr(GArray) grips = grips_of(lesson, document, last);
    const Grip *grip = grips_find(grips, view_point(view, from), 0.1, NO_OBJECT);
    g_assert_nonnull(grip);
    const Snap snap =
        snap_grip(grip, document, grip_coordinates_at(grip, view_point(view, to)), 1.5);
    grip_apply(grip, snap.coordinates, document);
    g_assert_true(document_check(document, NULL));
    return snap.kind;
}

static void test_grips_of_polyhedra(void)
{
    g_autoptr(Element) prism = document_of_preset("prism");
    drag(prism, VIEW_FRONT, (Vec3){40, 0, 50}, (Vec3){30.2, 0, 55});
    drag(prism, VIEW_FRONT, (Vec3){-30, 0, 100}, (Vec3){-33, 0, 79.8});
    g_assert_cmpint(drag(prism, VIEW_PLAN, (Vec3){22.5, 7.5 * sqrt(3), 0}, (Vec3){20, 21, 0}), ==,
                    SNAP_ANGLE);
    g_assert_cmpstr(shape_field(prism, "radius"), ==, "30");
    g_assert_cmpstr(shape_field(prism, "h2"), ==, "80");
    g_assert_cmpstr(shape_field(prism, "spin"), ==, "15");

    g_autoptr(Element) pyramid = document_of_preset("pyramid");
    drag(pyramid, VIEW_FRONT, (Vec3){27.5, 0, 50}, (Vec3){20, 0, 50});
    g_assert_cmpstr(shape_field(pyramid, "radius"), ==, "40");

    g_autoptr(Element) box = document_of_preset("box");
    drag(box, VIEW_PLAN, (Vec3){-45, 30, 0}, (Vec3){-20, 10, 0});
    g_assert_cmpint(corners_form_at(box, 0), ==, POLYGON_RECTANGLE);
    assert_near(base_area(box), 800, 1e-12);
    corners_set_free(box, 0);
    g_assert_cmpint(drag(box, VIEW_PLAN, (Vec3){20, 10, 0}, (Vec3){30, 11.2, 0}), ==, SNAP_IN_LINE);
    assert_near(base_area(box), 900, 1e-6);
}

static void test_grips_of_shifts_walls_and_sweeps(void)
{
    g_autoptr(Element) cone = document_of_preset("oblique-cone");
    drag(cone, VIEW_FRONT, (Vec3){40, 0, 100}, (Vec3){-25, 0, 90});
    drag(cone, VIEW_PLAN, (Vec3){-25, 0, 90}, (Vec3){-25, 12, 90});
    g_assert_cmpstr(shape_field(cone, "du"), ==, "-25");
    g_assert_cmpstr(shape_field(cone, "dv"), ==, "12");
    g_assert_cmpstr(shape_field(cone, "h2"), ==, "90");

    g_autoptr(Element) cylinder = document_of_preset("oblique-cylinder");
    drag(cylinder, VIEW_FRONT, (Vec3){55, 0, 50}, (Vec3){45, 0, 50});
    g_assert_cmpstr(shape_field(cylinder, "radius"), ==, "25");

    g_autoptr(Element) pipe = document_of_preset("pipe");
    drag(pipe, VIEW_FRONT, (Vec3){31, 0, 75}, (Vec3){25, 0, 70});
    g_assert_cmpstr(element_get(last_object(pipe), "wall"), ==, "10");

    g_autoptr(Element) box = document_of_preset("box");
    type_into(box, "Wall", 0, "5");
    drag(box, VIEW_FRONT, (Vec3){40, 0, 45}, (Vec3){37, 0, 45});
    g_assert_cmpstr(element_get(last_object(box), "wall"), ==, "8");

    g_autoptr(Element) sector = document_of_preset("sector");
    drag(sector, VIEW_PLAN, (Vec3){0, -20, 0}, (Vec3){-20, -20.5, 0});
    g_assert_cmpstr(element_get(last_object(sector), "to"), ==, "225");
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/solid-edits/rows", test_only_rows_that_work_are_shown);
    g_test_add_func("/solid-edits/box", test_a_box_has_two_widths);
    g_test_add_func("/solid-edits/corners", test_corners_are_added_changed_and_removed);
    g_test_add_func("/solid-edits/cuts", test_cuts_follow_the_objects);
    g_test_add_func("/solid-edits/menu", test_the_menu_of_cuts);
    g_test_add_func("/solid-edits/older-cut", test_the_older_way_to_cut_is_edited_like_the_new);
    g_test_add_func("/solid-edits/polyhedra", test_grips_of_polyhedra);
    g_test_add_func("/solid-edits/grips", test_grips_of_shifts_walls_and_sweeps);
    return g_test_run();
}
