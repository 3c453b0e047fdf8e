/* Bores and inset polygons, against their definition: what lies inside, a whole thickness from the
 * surface. */
#include "geometry/plane-region.h"
#include "support/random.h"
#include "support/support.h"

enum {
    PROBES = 600
};

static Scene *walled(const char *attributes, const char *shape, GError **error)
{
    g_autofree char *xml =
        g_strdup_printf("<surface id='A' %s><axis dz='1'/>%s</surface>", attributes, shape);
    g_autoptr(Element) document = document_from_text(xml);
    g_test_message("%s", xml);
    return document_evaluate(document, error);
}

/* The wall is thicker at a sharp inward corner, and ends in its own way at a rim. */
static bool is_near_joint(const Meridian *meridian, Vec2 point, double reach)
{
    for (guint i = 0; i <= meridian_length(meridian); i++) {
        const Vec2 joint = meridian_joint(meridian, i);
        if (meridian_joint_kind(meridian, i) != JOINT_SMOOTH &&
            vec2_distance((Vec2){fabs(joint.x), joint.y}, point) < reach)
            return true;
    }
    return false;
}

static void assert_bore_is_right(const Object *body)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(PlaneRegion) inside = plane_region_of_meridian(body->meridian);
    g_autoptr(PlaneRegion) bore = plane_region_of_meridian(body->bore->meridian);
    const Box2 box = body->meridian->box;
    for (int i = 0; i < PROBES; i++) {
        const Vec2 point = {g_rand_double(random) * interval_abs(box.x).hi,
                            interval_at(box.y, g_rand_double(random))};
        const double depth = surface_foot(&body->surface, (Vec3){point.x, 0, point.y}).distance;
        if (fabs(depth - body->wall) < 1e-3 ||
            is_near_joint(body->meridian, point, 2.5 * body->wall))
            continue;
        if (plane_region_holds(bore, point) !=
            (plane_region_holds(inside, point) && depth > body->wall))
            g_error("the bore is wrong at r = %g, h = %g", point.x, point.y);
    }
}

static void test_every_shape_has_its_bore(void)
{
    static const char *const shapes[] = {
        "<cylinder radius='30' h2='80'/>",
        "<cylinder radius='30' h1='80' h2='-10'/>",
        "<cone r1='50' r2='0' h2='100'/>",
        "<cone r1='0' r2='50' h2='100'/>",
        "<cone r1='-50' r2='-20' h2='60'/>",
        "<cone r1='90' r2='20' h2='25'/>",
        "<cone r1='90' r2='0' h2='30'/>",
        "<sphere radius='40'/>",
        "<torus major='45' minor='20'/>",
        "<torus major='20' minor='20'/>",
        "<ellipsoid radius='20' h2='120'/>",
        "<ellipsoid radius='60' h2='30'/>",
        "<paraboloid radius='30' h2='100'/>",
        "<hyperboloid waist='20' radius='45' h2='100'/>",
        "<catenoid waist='20' h2='80'/>",
        "<pseudosphere radius='60' h2='70'/>",
        "<meridian><curve r='35 + 8*sin(t)' h='5*t' from='0' to='6*pi'/></meridian>",
        "<meridian><spline><point r='25'/><point r='46' h='35'/><point r='24' h='80'/>"
        "<point r='28' h='110'/></spline></meridian>",
        "<meridian><segment r1='40' r2='40' h2='30'/><segment r1='40' h1='30' r2='20' h2='30'/>"
        "<segment r1='20' h1='30' r2='20' h2='70'/></meridian>",
        "<meridian><segment r1='40' r2='40' h2='30'/><arc r='37' h='30' radius='3' from='0' "
        "to='90'/><segment r1='37' h1='33' r2='20' h2='33'/><arc r='20' h='38' radius='5' "
        "from='270' to='180'/><segment r1='15' h1='38' r2='15' h2='70'/></meridian>",
        "<meridian><segment r1='20' r2='50'/><segment r1='50' r2='50' h2='40'/>"
        "<segment r1='50' h1='40' r2='20' h2='40'/><segment r1='20' h1='40' r2='20'/></meridian>",
        "<meridian><segment r1='35' r2='50'/><segment r1='50' r2='20' h2='60'/>"
        "<segment r1='20' h1='60' r2='20'/><segment r1='20' r2='35'/></meridian>",
        "<meridian><arc radius='40' from='-90' to='0'/></meridian>",
        "<meridian><spline><point r='21'/><point r='21' h='29'/><point r='47' h='49'/>"
        "<point r='22' h='74'/><point r='39' h='94'/></spline></meridian>",
        "<meridian><arc radius='40' from='-70' to='75'/></meridian>",
        "<meridian><segment r1='20' r2='20' h2='40'/><segment r1='20' h1='40' r2='22' h2='40'/>"
        "<segment r1='22' h1='40' r2='22' h2='41'/><segment r1='22' h1='41' r2='20' h2='41'/>"
        "<segment r1='20' h1='41' r2='20' h2='80'/></meridian>",
    };
    static const char *const walls[] = {"wall='0.5'", "wall='4'", "wall='6'",
                                        "wall='3' caps='both'", "wall='5' caps='start'"};
    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++) {
        for (size_t k = 0; k < G_N_ELEMENTS(walls); k++) {
            g_autoptr(GError) error = NULL;
            g_autoptr(Scene) scene = walled(walls[k], shapes[i], &error);
            g_assert_no_error(error);
            assert_bore_is_right(scene_object(scene, 0));
        }
    }
}

static void assert_bore_runs(const char *attributes, const char *shape, guint pieces, Vec2 from,
                             Vec2 to)
{
    g_autoptr(Scene) scene = walled(attributes, shape, NULL);
    const Meridian *bore = scene_object(scene, 0)->bore->meridian;
    g_assert_cmpuint(meridian_length(bore), ==, pieces);
    assert_near(vec2_distance(meridian_joint(bore, 0), from), 0, 1e-9);
    assert_near(vec2_distance(meridian_joint(bore, pieces), to), 0, 1e-9);
}

static void test_plain_bores_are_exact(void)
{
    static const char tube[] = "<cylinder radius='30' h2='80'/>";
    assert_bore_runs("wall='4'", tube, 1, (Vec2){26, 0}, (Vec2){26, 80});
    assert_bore_runs("wall='4' caps='both'", tube, 3, (Vec2){0, 4}, (Vec2){0, 76});
    assert_bore_runs("wall='4' caps='end'", tube, 2, (Vec2){26, 0}, (Vec2){0, 76});
    assert_bore_runs("wall='4'", "<cylinder radius='30' h2='1'/>", 1, (Vec2){26, 0}, (Vec2){26, 1});
    assert_bore_runs("wall='4'", "<cone r1='30' r2='0' h2='40'/>", 1, (Vec2){25, 0},
                     (Vec2){0, 40 - 20.0 / 3});
    assert_bore_runs("wall='4'", "<sphere radius='30'/>", 1, (Vec2){0, -26}, (Vec2){0, 26});
    assert_bore_runs("wall='4'", "<torus major='30' minor='10'/>", 1, (Vec2){24, 0}, (Vec2){24, 0});
}

static void test_random_meridians(void)
{
    for (guint seed = 0; seed < property_rounds(150); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(GString) shape =
            g_string_new(seed % 2 == 0 ? "<meridian><spline>" : "<meridian>");
        int r = g_rand_int_range(random, 20, 50), h = 0;
        for (int i = 0; i < 5; i++) {
            const int next_r = g_rand_int_range(random, 20, 50);
            const bool may_be_flat = seed % 2 == 1 && i > 0 && i < 4;
            const int next_h = h + g_rand_int_range(random, may_be_flat ? 3 : 18, 30);
            if (seed % 2 == 0)
                g_string_append_printf(shape, "<point r='%d' h='%d'/>", r, h);
            else
                g_string_append_printf(shape, "<segment r1='%d' h1='%d' r2='%d' h2='%d'/>", r, h,
                                       next_r, next_h);
            r = next_r;
            h = next_h;
        }
        g_string_append(shape, seed % 2 == 0 ? "</spline></meridian>" : "</meridian>");
        const Phrase wall = phrase_printf("wall='%d' caps='%s'", g_rand_int_range(random, 1, 7),
                                          seed % 4 < 2 ? "none" : "both");
        g_autoptr(GError) error = NULL;
        g_autoptr(Scene) scene = walled(wall.text, shape->str, &error);
        g_assert_no_error(error);
        assert_bore_is_right(scene_object(scene, 0));
    }
}

static GArray *polygon_of(const Vec2 *corners, guint count)
{
    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(Vec2)), corners, count);
}

#define POLYGON(...)                                                                               \
    polygon_of((const Vec2[]){__VA_ARGS__}, sizeof((const Vec2[]){__VA_ARGS__}) / sizeof(Vec2))

/* Takes the polygon. An area of zero stands for no inset. */
static void assert_inset_area(GArray *taken, double depth, double area)
{
    g_autoptr(GArray) polygon = taken;
    g_autoptr(GArray) inset = polygon_inset(polygon, depth);
    assert_near(inset != NULL ? polygon_area(inset) : 0, area, 1e-9);
}

static void test_inset_polygons(void)
{
    assert_inset_area(POLYGON({0, 0}, {10, 0}, {10, 6}, {0, 6}), 1, 32);
    assert_inset_area(POLYGON({0, 6}, {10, 6}, {10, 0}, {5, 0}, {0, 0}), 1, -32);
    assert_inset_area(POLYGON({0, 0}, {10, 0}, {10, 6}, {0, 6}), 3, 0);
    assert_inset_area(POLYGON({0, 0}, {10, 0}, {10, 6}, {0, 6}), 20, 0);
    assert_inset_area(POLYGON({0, 0}, {12, 0}, {0, 9}), 1, 24);
    assert_inset_area(POLYGON({0, 0}, {12, 0}, {0, 9}), 4, 0);
    /* A small chamfer, a thin rib and a thin leg vanish. */
    assert_inset_area(POLYGON({0, 0}, {10, 0}, {10, 5.8}, {9.8, 6}, {0, 6}), 1, 32);
    assert_inset_area(POLYGON({0, 0}, {10, 0}, {10, 6}, {5, 6}, {5, 9}, {4, 9}, {4, 6}, {0, 6}), 1,
                      32);
    assert_inset_area(POLYGON({0, 0}, {20, 0}, {20, 1}, {10, 1}, {10, 6}, {0, 6}), 1, 32);
    assert_inset_area(POLYGON({0, 0}, {10, 0}, {10, 4}, {4, 4}, {4, 10}, {0, 10}), 1, 28);
    /* A narrow waist would leave two bores. */
    assert_inset_area(POLYGON({0, 0}, {10, 4.5}, {20, 0}, {20, 10}, {10, 5.5}, {0, 10}), 1, 0);
    assert_inset_area(POLYGON({0, 0}, {30, 0}, {30, 8}, {20, 8}, {20, 1}, {10, 1}, {10, 8}, {0, 8}),
                      1, 0);
}

static double depth_in(const GArray *polygon, Vec2 point)
{
    double depth = INFINITY;
    for (guint i = 0; i < polygon->len; i++)
        depth = fmin(depth, vec2_distance_to_segment(point, polygon_corner(polygon, i),
                                                     polygon_corner(polygon, i + 1)));
    return polygon_holds(polygon, point) ? depth : -depth;
}

/* A sharp inward corner makes the wall thicker, so an inset need hold only what lies well inside.
 */
static void test_random_stars(void)
{
    for (guint seed = 0; seed < property_rounds(150); seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(GArray) star = g_array_new(FALSE, FALSE, sizeof(Vec2));
        const int count = g_rand_int_range(random, 4, 16);
        const double wall = g_rand_double_range(random, 0.5, 8);
        for (int i = 0; i < count; i++)
            g_array_append_vals(star,
                                (Vec2[]){vec2_scale(vec2_polar(2 * G_PI * i / count),
                                                    g_rand_double_range(random, 25, 45))},
                                1);
        g_autoptr(GArray) inset = polygon_inset(star, wall);
        g_test_message("seed %u", seed);
        g_assert_nonnull(inset);
        for (int i = 0; i < PROBES; i++) {
            const Vec3 probe = random_point(random, 45);
            const double depth = depth_in(star, (Vec2){probe.x, probe.y});
            if (depth < wall - 1e-6 || depth > 3 * wall)
                g_assert_cmpint(polygon_holds(inset, (Vec2){probe.x, probe.y}), ==, depth > wall);
        }
    }
}

static bool crosses(GArray *taken)
{
    g_autoptr(GArray) polygon = taken;
    guint sides[2];
    return polygon_find_crossing(polygon, sides);
}

static void test_polygons_that_cross_or_touch_themselves(void)
{
    g_assert_false(crosses(POLYGON({0, 0}, {5, 0}, {10, 0}, {0, 9})));
    g_assert_false(
        crosses(POLYGON({0, 0}, {9, 0}, {9, 9}, {6, 9}, {6, 3}, {3, 3}, {3, 9}, {0, 9})));
    g_assert_true(crosses(POLYGON({0, 0}, {9, 9}, {9, 0}, {0, 9})));
    g_assert_true(crosses(POLYGON({0, 0}, {5, 0}, {10, 0})));
    g_assert_true(crosses(POLYGON({0, 0}, {10, 0}, {5, 0}, {0, 9})));
    g_assert_true(crosses(POLYGON({0, 0}, {10, 0}, {10, 9}, {5, 0}, {0, 9})));
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/walls/exact", test_plain_bores_are_exact);
    g_test_add_func("/walls/shapes", test_every_shape_has_its_bore);
    g_test_add_func("/walls/random", test_random_meridians);
    g_test_add_func("/walls/inset", test_inset_polygons);
    g_test_add_func("/walls/stars", test_random_stars);
    g_test_add_func("/walls/crossing", test_polygons_that_cross_or_touch_themselves);
    return g_test_run();
}
