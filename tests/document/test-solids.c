/* Polyhedra, oblique bodies, walls and cuts, as a file gives them. */
#include "document/read.h"
#include "document/version.h"
#include "document/write.h"
#include "support/support.h"

/* The surface is on line 2, its shape on line 3, and the other objects follow. */
#define BODY(attributes, shape)                                                                    \
    "\n<surface id='A' " attributes "><axis dz='1'/>\n" shape "</surface>\n"
#define TUBE "<cylinder radius='20' h2='50'/>"
#define BALL(id, attributes)                                                                       \
    "<surface id='" id "' " attributes "><axis dz='1'/><sphere radius='9'/></surface>"
#define CORNER(u, v) "\n<corner u='" #u "' v='" #v "'/>"

static void assert_refused(const char *body, int line, const char *cause)
{
    g_autoptr(Element) document = document_from_text(body);
    g_autoptr(GError) error = NULL;
    g_autoptr(Scene) scene = document_evaluate(document, &error);
    g_assert_null(scene);
    g_test_message("%s", error->message);
    g_assert_cmpint(document_error_line(error), ==, line);
    g_assert_nonnull(strstr(document_error_cause(error), cause));
}

static void test_wrong_cuts_are_refused(void)
{
    assert_refused(BODY("cuts='Hubb'", TUBE) BALL("Hub", ""), 2,
                   "cuts=\"Hubb\">: no object has the id “Hubb”; did you mean “Hub”?");
    assert_refused(BODY("cuts=' '", TUBE), 2, "names nothing");
    assert_refused(BODY("cuts=''", TUBE), 2, "names nothing");
    assert_refused(BODY("cuts='A'", TUBE), 2, "cannot cut itself");
    assert_refused(BODY("cuts='B *'", TUBE) BALL("B", ""), 2, "cannot be listed");
    assert_refused(BODY("cuts='B, C'", TUBE) BALL("B", "") BALL("C", ""), 2, "by spaces");
    assert_refused(BODY("cuts='P'", TUBE) "<plane id='P' nz='1'/>", 2, "“P” is no body");
    assert_refused(BODY("cuts='B'", TUBE) BALL("B", "cuts='*'"), 2, "“B” cuts other bodies");
    assert_refused(BODY("cuts='B'", TUBE) BALL("B", "") "<bodies shown='cut'/>", 2, "“B” cuts");
    assert_refused(BODY("", TUBE) "<plane id='P' nz='1' cuts='Q' hidden='yes'/>", 4, "“Q”");
    assert_refused(BODY("", TUBE) "<bodies shown='cut' cutter='Q'/>", 4, "“Q”");
    assert_refused(BODY("", TUBE) "<line id='L' dx='1'/><bodies shown='cut' cutter='L'/>", 4,
                   "only a body or a plane");
}

static void test_wrong_polygons_are_refused(void)
{
    assert_refused(
        BODY("", "<prism h2='9'>" CORNER(0, 0) CORNER(9, 9) CORNER(9, 0) CORNER(0, 9) "</prism>"),
        6, "crosses itself: its side from corner 1 to 2 meets that from corner 3 to 4");
    assert_refused(
        BODY("", "<prism h2='9'>" CORNER(0, 0) CORNER(9, 0) CORNER(9, 0) CORNER(0, 9) "</prism>"),
        6, "corners 2 and 3");
    assert_refused(BODY("", "<pyramid h2='9'>" CORNER(0, 0) CORNER(9, 0) "</pyramid>"), 3,
                   "this one has 2");
    assert_refused(
        BODY("", "<prism sides='3' h2='9'>" CORNER(0, 0) CORNER(9, 0) CORNER(0, 9) "</prism>"), 3,
        "corners of its own");
    assert_refused(BODY("", "<prism sides='7/2' radius='5' h2='9'/>"), 3, "whole number");
    assert_refused(BODY("", "<prism sides='501' radius='5' h2='9'/>"), 3, "from 3 to 500");
    assert_refused(BODY("", "<prism radius='5' h2='9'/>"), 3, "needs either");
    assert_refused(BODY("", "<prism sides='3' radius='5'/>"), 3, "no length");
    assert_refused(BODY("to='90'", "<prism sides='3' radius='5' h2='9'/>"), 2, "with planes");
    assert_refused(BODY("", "<cone r1='9' r2='5' du='3'/>"), 3, "shifted more than");
}

static void test_wrong_walls_are_refused(void)
{
    assert_refused(BODY("wall='20'", TUBE), 2, "wall=\"20\">: the wall is too thick");
    assert_refused(BODY("wall='25'", TUBE), 2, "too thick");
    assert_refused(BODY("wall='500'", TUBE), 2, "too thick");
    assert_refused(BODY("wall='12'", "<sphere radius='9'/>"), 2, "too thick");
    assert_refused(BODY("wall='9'", "<torus major='30' minor='9'/>"), 2, "too thick");
    assert_refused(BODY("wall='6' caps='both'", "<cylinder radius='20' h2='10'/>"), 2, "too thick");
    assert_refused(BODY("wall='6' caps='both'", "<prism sides='4' radius='20' h2='10'/>"), 2,
                   "too thick");
    assert_refused(BODY("wall='5'", "<prism sides='3' radius='10' h2='10'/>"), 2, "too thick");
    assert_refused(BODY("wall='8'", "<hyperboloid waist='5' radius='30' h2='90'/>"), 2,
                   "closes the bore near h = ");
    assert_refused(BODY("wall='8'", "<cone r1='30' r2='5' h2='90'/>"), 2,
                   "closes the bore near h = ");
    assert_refused(BODY("wall='-1'", TUBE), 2, "greater than zero");
    assert_refused(BODY("wall='1e-7'", TUBE), 2, "too thin");
    assert_refused(BODY("wall='1'", "<cone r1='9' r2='-9' h2='20'/>"), 2, "one side");
    assert_refused(BODY("wall='1'", "<cylinder radius='9' h2='20' du='5'/>"), 2, "upright prism");
    assert_refused(BODY("wall='1'", "<pyramid sides='3' radius='9' h2='20'/>"), 2, "upright prism");
}

static void test_cuts_pass_over_hidden_bodies(void)
{
    g_autoptr(Scene) scene = scene_from_text(
        BALL("H", "hidden='yes'") BALL("big ball", "") BALL("C", "") BALL("D", "cuts='H  C'")
            BALL("E", "cuts='big ball'") BALL("F", "cuts='H'") "<plane id='P' nz='1' cuts=' * '/>");
    static const bool cuts[][2] = {{false, false}, {false, false}, {false, true},
                                   {true, false},  {false, false}, {true, true}};
    for (guint i = 0; i < G_N_ELEMENTS(cuts); i++) {
        g_assert_cmpint(scene_object(scene, i)->is_cutter, ==, i >= 2);
        for (guint body = 0; body < 2; body++)
            g_assert_cmpint(object_cuts(scene_object(scene, i), body), ==, cuts[i][body]);
    }
}

static void test_the_older_way_to_cut_means_the_same(void)
{
    g_autoptr(Scene) named =
        scene_from_text(BALL("A", "") BALL("B", "") "<bodies shown='cut' cutter='A'/>");
    g_autoptr(Scene) last = scene_from_text(BALL("A", "") BALL("B", "") BALL(
        "C", "hidden='yes'") "<plane id='P' nz='1'/><bodies shown='cut'/>");
    g_autoptr(Scene) unused =
        scene_from_text(BALL("A", "") BALL("B", "") "<bodies shown='whole' cutter='A'/>");
    g_assert_true(object_cuts(scene_object(named, 0), 1) && !scene_object(named, 1)->is_cutter);
    g_assert_true(object_cuts(scene_object(last, 1), 0) && !scene_object(last, 2)->is_cutter);
    g_assert_true(!scene_object(unused, 0)->is_cutter && unused->showing == SHOWING_WHOLE);
}

static int version_of(const char *body)
{
    g_autoptr(Element) document = document_from_text(body);
    g_autoptr(GBytes) xml = document_to_xml(document);
    const char *root = strstr(g_bytes_get_data(xml, NULL), "<epure version=\"");
    return g_ascii_digit_value(root[strlen("<epure version=\"")]);
}

static void test_the_oldest_version_is_written(void)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    for (int i = 0; i < 50; i++)
        g_string_append_printf(lines, "<line id='L%d' dx='1'/>", i);
    g_assert_cmpint(version_of(lines->str), ==, 1);
    g_assert_cmpint(version_of(g_string_append(lines, BALL("A", ""))->str), ==, 2);
    g_assert_cmpint(version_of(BODY("caps='both' to='90'", TUBE) "<bodies shown='cut'/>"), ==, 1);
    g_assert_cmpint(version_of(BODY("wall='2'", TUBE)), ==, 2);
    g_assert_cmpint(version_of(BODY("to='90' flats='yes'", TUBE)), ==, 2);
    g_assert_cmpint(version_of("<plane id='P' nz='1' cuts='*'/>"), ==, 2);
    g_assert_cmpint(version_of(BODY("", "<cone r1='9' r2='0' h2='9' dv='1'/>")), ==, 2);
    g_assert_cmpint(version_of(BODY("", "<pyramid sides='3' radius='9' h2='9'/>")), ==, 2);

    static const char plain[] = "<epure version='2'>" BODY("", TUBE) "</epure>";
    g_autoptr(Element) document = document_parse(plain, strlen(plain), NULL);
    g_assert_cmpint(document_least_version(document), ==, 1);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/solids/wrong-cuts", test_wrong_cuts_are_refused);
    g_test_add_func("/solids/wrong-polygons", test_wrong_polygons_are_refused);
    g_test_add_func("/solids/hidden", test_cuts_pass_over_hidden_bodies);
    g_test_add_func("/solids/older-cut", test_the_older_way_to_cut_means_the_same);
    g_test_add_func("/solids/version", test_the_oldest_version_is_written);
    g_test_add_func("/solids/wrong-walls", test_wrong_walls_are_refused);
    return g_test_run();
}
