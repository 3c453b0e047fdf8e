#include "edit/chain.h"
#include "edit/grips.h"
#include "edit/joins.h"
#include "edit/numbers.h"
#include "edit/objects.h"
#include "edit/presets.h"
#include "edit/properties.h"
#include "edit/snap.h"
#include "lesson/compose.h"
#include "support/support.h"

#define CONE "<surface id='A'><axis dz='1'/><cone r1='50' r2='0' h2='100'/></surface>"
#define PIPE(axis, radius)                                                                         \
    "<surface id='B'><axis " axis "/><cylinder radius='" radius "' h1='-65' h2='65'/></surface>"

static Property property_titled(const Element *document, guint place, const char *title)
{
    g_autoptr(GArray) rows = properties_of_object(document, place, true);
    guint index = 0;
    while (!g_str_equal(g_array_index(rows, PropertyRow, index).title.text, title))
        g_assert_cmpuint(++index, <, rows->len);
    return g_array_index(rows, PropertyRow, index).properties[0];
}

static void type_into(Element *document, guint place, const char *title, const char *text)
{
    const Property property = property_titled(document, place, title);
    g_assert_true(property_set(document, &property, text, NULL));
    g_autofree char *shown = property_get(document, &property);
    g_assert_cmpstr(shown, ==, text);
}

static const Element *shape_at(const Element *document, guint place)
{
    return element_find_shape(element_child(document, place));
}

static void test_a_drafters_sizes_are_kept_as_typed(void)
{
    g_autoptr(Element) document =
        document_from_text("<param name='d' value='40'/>" PIPE("dx='1'", "5"));
    type_into(document, 1, "Diameter", "d + 2");
    type_into(document, 1, "Length", "3*d");
    type_into(document, 1, "Start along the axis", "-10");
    type_into(document, 1, "Angle to the horizontal", "30");
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    const Object *pipe = scene_object(scene, 0);
    assert_near(pipe->meridian->box.x.hi, 21, 1e-12);
    assert_near(pipe->meridian->box.y.hi, 110, 1e-12);
    assert_same_point(pipe->surface.frame.z, ((Vec3){sqrt(3) / 2, 0, 0.5}), 1e-12);

    const Property diameter = property_titled(document, 1, "Diameter");
    g_autoptr(GError) error = NULL;
    g_assert_false(property_set(document, &diameter, "2*(e", &error));
    g_assert_error(error, FORMULA_ERROR, FORMULA_ERROR_NAME);
}

static void test_a_field_follows_the_locale_and_the_file_does_not(void)
{
    g_autoptr(Element) document = document_from_text(PIPE("dx='1'", "5"));
    const Property diameter = property_titled(document, 0, "Diameter");
    g_assert_true(property_set(document, &diameter, "2,5 cm", NULL));
    g_autofree char *shown = property_get(document, &diameter);
    g_assert_cmpstr(shown, ==, localised("2.5 cm").text);
    g_assert_cmpstr(element_get(shape_at(document, 0), "radius"), ==, "2.5 cm/2");
    g_assert_cmpfloat(number_in(document, shape_at(document, 0), "radius"), ==, 12.5);
}

static void test_parameters_are_renamed_and_removed_everywhere(void)
{
    g_autoptr(Element) document =
        document_from_text("<param name='d' value='-40'/>" PIPE("dx='1'", "d^2/80"));
    parameters_rename(document, 0, "bore");
    g_assert_cmpstr(element_get(shape_at(document, 1), "radius"), ==, "bore^2/80");
    parameters_remove(document, 0);
    assert_near(number_in(document, shape_at(document, 0), "radius"), 20, 0);
}

static void test_every_preset_meets_a_cone_in_any_unit(void)
{
    for (guint i = 0; preset_at(i) != NULL; i++) {
        g_autoptr(Element) document = document_from_text("");
        element_set(document, "units", i % 2 == 0 ? "mm" : "cm");
        preset_add(preset_find("cone"), document);
        preset_add(preset_at(i), document);
        g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
        g_test_message("%s", preset_at(i)->name);
        g_assert_nonnull(lesson);
        g_assert_true(lesson_is_solo(lesson) || !intersection_is_empty(lesson->intersection));
    }
}

/* Each against its own equation in r and h. */
static void test_named_shapes(void)
{
    static const char *const shapes[][2] = {
        {"ellipsoid radius='30' h1='-50' h2='50'", "x^2/900 + z^2/2500 - 1"},
        {"paraboloid radius='30' h1='0' h2='90'", "z - x^2/10"},
        {"hyperboloid waist='30' radius='50' h1='-40' h2='40'", "x^2 - z^2 - 900"},
        {"catenoid waist='20' h1='-30' h2='30'", "x - 20*cosh(z/20)"},
        {"pseudosphere radius='1' h1='0' h2='2'", "z - ln((1 + sqrt(1 - x^2))/x) + sqrt(1 - x^2)"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++) {
        g_autofree char *xml = g_strdup_printf(
            "<surface id='A'><axis dz='1'/><%s/></surface><implicit id='B' f='%s'/>", shapes[i][0],
            shapes[i][1]);
        g_autoptr(Scene) scene = scene_from_text(xml);
        const Piece *piece = meridian_piece(scene_object(scene, 0)->meridian, 0);
        for (int k = 1; k < 8; k++) {
            const Vec2 point = piece_at(piece, interval_at(piece->range, k / 8.0));
            assert_near(distance_to_object(scene_object(scene, 1), (Vec3){point.x, 0, point.y}), 0,
                        1e-9);
        }
    }
}

static void test_a_chain_stays_whole(void)
{
    g_autoptr(Element) document =
        document_from_text("<surface id='A'><axis dz='1'/><meridian><segment r1='30' r2='30' "
                           "h2='20'/></meridian></surface>");
    Path meridian;
    Vec2 ends[2];
    g_assert_true(chain_of_object(document, 0, &meridian));
    chain_extend(document, meridian, ELEMENT_ARC, (Vec2){20, 30});
    assert_near(number_in(document, path_find(document, path_child(meridian, 1)), "radius"), 10,
                1e-9);
    chain_extend(document, meridian, ELEMENT_SPLINE, (Vec2){15, 50});
    chain_move_end(document, path_child(meridian, 1), 1, (Vec2){12, 35});
    g_assert_true(document_check(document, NULL));
    chain_remove(document, path_child(meridian, 1));
    g_assert_true(chain_ends(document, meridian, ends));
    assert_near(vec2_distance(ends[1], (Vec2){15, 50}), 0, 1e-9);
}

/* Drags the second object's grip that lies at `from`, and says what the pair then is. */
static char *drag(const char *body, Vec3 from, Vec3 to, SnapKind expected)
{
    g_autoptr(Element) document = document_from_text(body);
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    const Step *last = lesson_step(lesson, lesson->steps->len - 1);
    const View *view = layout_view(last->layout, from.y == to.y ? VIEW_FRONT : VIEW_PLAN);
    g_autoptr(GArray) grips = grips_of(lesson, document, last);
    const Grip *grip = grips_find(grips, view_point(view, from), 6, element_count(document) - 1);
    g_assert_nonnull(grip);
    const Snap snap =
        snap_grip(grip, document, grip_coordinates_at(grip, view_point(view, to)), 1.5);
    g_assert_cmpint(snap.kind, ==, expected);
    grip_apply(grip, snap.coordinates, document);
    g_autoptr(Lesson) after = lesson_for_document(document, NULL, NULL);
    return g_strdup(after->summary);
}

static void assert_drag(const char *body, Vec3 from, Vec3 to, SnapKind snap, const char *words)
{
    g_autofree char *summary = drag(body, from, to, snap);
    g_test_message("%s", summary);
    g_assert_nonnull(strstr(summary, words));
}

static void test_snaps(void)
{
    static const char tee[] =
        "<surface id='A'><axis dz='1'/><cylinder radius='30.3' h1='-60' h2='60'/></surface>" PIPE(
            "dx='1'", "20");
    static const char pierced[] = CONE PIPE("z='35' dx='1'", "20");
    assert_drag(tee, (Vec3){0, 0, 20}, (Vec3){0, 0, 29.5}, SNAP_EQUAL_RADII, "two ellipses");
    assert_drag(pierced, (Vec3){0, 0, 55}, (Vec3){0, 0, 63.4}, SNAP_TANGENT_SPHERE, "two ellipses");
    assert_drag(pierced, (Vec3){0, 0, 55}, (Vec3){0, 0, 50.2}, SNAP_GRID,
                "two separate closed lines");
    assert_drag(pierced, (Vec3){0, 0, 35}, (Vec3){0.8, 0, 150}, SNAP_ON_AXIS, "not meet");
    assert_drag(pierced, (Vec3){71, 0, 35}, (Vec3){70, 0, 76}, SNAP_ANGLE, "axes meet");
    assert_drag(pierced, (Vec3){71, 0, 35}, (Vec3){2, 0, 105}, SNAP_PARALLEL, "axis");
    assert_drag(CONE PIPE("x='20' y='8.5' z='35' dx='1'", "20"), (Vec3){20, 8.5, 35},
                (Vec3){20, 1.2, 35}, SNAP_AXES_MEET, "axes meet");
}

static void test_dragging_a_formula_moves_its_parameter(void)
{
    g_autoptr(Element) document =
        document_from_text("<param name='d' value='40'/>" PIPE("dx='1'", "d/2"));
    number_assign(document, element_find_shape(element_child(document, 1)), "radius", 26);
    g_assert_cmpstr(element_get(element_child(document, 0), "value"), ==, "52");
    g_assert_cmpstr(element_get(shape_at(document, 1), "radius"), ==, "d/2");
}

static void test_segments_are_joined_and_changed(void)
{
    g_autoptr(Element) document = document_from_text("");
    const guint place = preset_add(preset_find("compound"), document);
    guint added = 0;
    while (joins_add(document, place))
        added++;
    g_assert_cmpuint(added, ==, 8);
    while (element_count(element_child(document, place)) > 2)
        properties_remove(document, path_child(path_child(PATH_ROOT, place), 2));
    type_into(document, place, "Projection", "central");
    g_assert_true(document_check(document, NULL));
    type_into(document, place, "Base", "sphere");
    type_into(document, place, "Shape", "plane");
    g_assert_true(document_check(document, NULL));
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/edit/sizes", test_a_drafters_sizes_are_kept_as_typed);
    g_test_add_func("/edit/parameters", test_parameters_are_renamed_and_removed_everywhere);
    g_test_add_func("/edit/presets", test_every_preset_meets_a_cone_in_any_unit);
    g_test_add_func("/edit/shapes", test_named_shapes);
    g_test_add_func("/edit/chain", test_a_chain_stays_whole);
    g_test_add_func("/edit/snaps", test_snaps);
    g_test_add_func("/edit/through-parameter", test_dragging_a_formula_moves_its_parameter);
    g_test_add_func("/edit/joins", test_segments_are_joined_and_changed);
    g_test_add_func("/edit/locale", test_a_field_follows_the_locale_and_the_file_does_not);
    return g_test_run();
}
