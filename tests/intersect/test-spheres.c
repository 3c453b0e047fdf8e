/* Known values of the sphere method, and its awkward corners. */
#include "geometry/polyline.h"
#include "intersect/section.h"
#include "intersect/tangent-sphere.h"
#include "support/support.h"

static const double PRINTED = 1e-5;

static Pencil pencil_for(const Scene *scene)
{
    const AxisPair axes =
        axis_pair_of(&scene_object(scene, 0)->surface, &scene_object(scene, 1)->surface);
    return pencil_of(&axes);
}

static GArray *points_on_sphere(const Scene *scene, double radius)
{
    const Pencil pencil = pencil_for(scene);
    g_autoptr(Section) section = section_new(&pencil, radius);
    return section_points(section, &pencil);
}

static void test_paper_contour_points_and_limits(void)
{
    static const Ball contour[] = {{{54.78079, 0, 58.48919}, 48.35737},
                                   {{6.67358, 0, 18.06981}, 45.26353},
                                   {{18.66041, 0, 98.41620}, 37.07637},
                                   {{-47.50904, 0, 95.67666}, 63.09595}};
    g_autoptr(Scene) scene = scene_from_case("meet-paper");
    g_autoptr(Intersection) intersection = solve_two(scene, 0, 1);
    const Pencil pencil = pencil_for(scene);
    assert_same_point(intersection->centre, ((Vec3){6.66667, 0, 63.33333}), PRINTED);
    assert_near(tangent_sphere_of(&pencil.axes, 0).radius, 29.87694, PRINTED);
    assert_near(tangent_sphere_of(&pencil.axes, 1).radius, 35.01634, PRINTED);
    assert_near(intersection->radii.lo, 35.01634, PRINTED);
    assert_near(intersection->radii.hi, 63.09595, PRINTED);
    g_assert_cmpuint(intersection_count_special(intersection, SPECIAL_CONTOUR), ==, 4);
    for (guint i = 0; i < G_N_ELEMENTS(contour); i++) {
        const SpecialPoint *special = intersection_special(intersection, i);
        g_assert_cmpstr(special->label, ==, phrase_printf("%u", i + 1).text);
        assert_same_point(special->point, contour[i].centre, PRINTED);
        assert_near(vec3_distance(special->point, intersection->centre), contour[i].radius,
                    PRINTED);
    }
}

static void test_paper_sphere_of_radius_40(void)
{
    static const Vec3 behind[] = {{5.64465, 25.57162, 32.59170},
                                  {-15.88466, 30.65500, 75.65034},
                                  {39.35992, 22.85407, 66.30697}};
    g_autoptr(Scene) scene = scene_from_case("meet-paper");
    g_autoptr(GArray) points = points_on_sphere(scene, 40);
    g_assert_cmpuint(points->len, ==, 6);
    for (guint i = 0; i < points->len; i++) {
        const Vec3 wanted = {behind[i / 2].x, i % 2 == 0 ? -behind[i / 2].y : behind[i / 2].y,
                             behind[i / 2].z};
        assert_same_point(polyline_point(points, i), wanted, PRINTED);
    }
}

static void test_tee(void)
{
    g_autoptr(Scene) scene = scene_from_case("meet-tee");
    g_autoptr(GArray) points = points_on_sphere(scene, 33);
    guint octants = 0;
    for (guint i = 0; i < points->len; i++) {
        const Vec3 p = polyline_point(points, i);
        assert_same_point(((Vec3){fabs(p.x), fabs(p.y), fabs(p.z)}),
                          ((Vec3){26.24881, 14.52584, 13.74773}), PRINTED);
        octants |= 1U << (4 * (p.x > 0) + 2 * (p.y > 0) + (p.z > 0));
    }
    g_assert_cmpuint(points->len, ==, 8);
    g_assert_cmphex(octants, ==, 0xff);

    g_autoptr(Intersection) intersection = solve_two(scene, 0, 1);
    const Branch *branch = intersection_branch(intersection, 0);
    for (guint i = 0; i < branch->points->len; i++)
        assert_near(pow(branch_point(branch, i).x, 2) - pow(branch_point(branch, i).z, 2), 500,
                    1e-9);
}

typedef struct {
    const char *name;
    const char *upright, *other_axis, *other;
    const char *answer;
} Corner;

static const Corner CORNERS[] = {
    {"tiny-loop", "<cylinder radius='30' h1='-60' h2='60'/>", "dx='1'",
     "<sphere radius='10' h='39.999999'/>", "1 closed branch."},
    {"touching-point", "<cylinder radius='30' h1='-60' h2='60'/>", "dx='1'",
     "<sphere radius='10' h='40'/>", "1 isolated point."},
    {"just-apart", "<cylinder radius='30' h1='-60' h2='60'/>", "dx='1'",
     "<sphere radius='10' h='40.000001'/>", "The objects do not meet."},
    {"apex-on-surface", "<cylinder radius='30' h1='-60' h2='60'/>", "dx='1'",
     "<cone r1='0' h1='30' r2='10' h2='60'/>", "1 isolated point."},
    {"inscribed-sphere", "<cylinder radius='30' h1='-60' h2='60'/>", "dx='1'",
     "<sphere radius='30'/>", "They touch along 1 curve."},
    {"same-sphere", "<sphere radius='30'/>", "dx='1' dz='2'",
     "<meridian><curve r='30*cos(t)' h='30*sin(t)' from='0' to='1'/></meridian>",
     "2 closed branches. They also share an area."},
    {"cones-touch-along-a-line", "<cone r1='0' r2='30' h2='30'/>", "dx='1'",
     "<cone r1='0' r2='40' h2='40'/>", "They touch along 1 curve."},
    {"tori-touch", "<torus major='50' minor='10'/>", "dx='1'", "<torus major='30' minor='10'/>",
     "2 isolated points."},
    {"two-discs", "<cone r1='0' r2='30'/>", "dx='1'", "<cone r1='0' r2='20'/>", "1 open branch."},
    {"kink", "<meridian><curve r='20+abs(t)' h='t' from='-20' to='25'/></meridian>", "dx='1'",
     "<cylinder radius='9' h2='70'/>", "1 closed branch."},
    {"endless-slope", "<meridian><curve r='sqrt(900-t^2)' h='t' from='-30' to='30'/></meridian>",
     "z='10' dx='1'", "<cylinder radius='22' h1='-70' h2='70'/>", "1 closed branch."},
    {"whole-circle", "<meridian><arc radius='30' from='0' to='360'/></meridian>", "z='5' dx='1'",
     "<cylinder radius='9' h2='70'/>", "1 closed branch."},
    {"disc-across-axis", "<cone r1='-30' r2='30'/>", "dx='1' dz='1'",
     "<cylinder radius='9' h1='-70' h2='70'/>", "1 closed branch."},
};

static void test_corner(gconstpointer data)
{
    const Corner *corner = data;
    g_autofree char *xml = g_strdup_printf(
        "<surface id='A'><axis dz='1'/>%s</surface><surface id='B'><axis %s/>%s</surface>",
        corner->upright, corner->other_axis, corner->other);
    g_autoptr(Scene) scene = scene_from_text(xml);
    for (guint first = 0; first < 2; first++) {
        g_autoptr(Intersection) intersection = solve_two(scene, first, 1 - first);
        g_autofree char *answer = intersection_describe(intersection);
        g_assert_cmpstr(answer, ==, corner->answer);
        assert_well_formed(scene, intersection, RESIDUAL);
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/spheres/paper/limits", test_paper_contour_points_and_limits);
    g_test_add_func("/spheres/paper/sphere", test_paper_sphere_of_radius_40);
    g_test_add_func("/spheres/tee", test_tee);
    for (size_t i = 0; i < G_N_ELEMENTS(CORNERS); i++)
        g_test_add_data_func(phrase_printf("/spheres/%s", CORNERS[i].name).text, &CORNERS[i],
                             test_corner);
    return g_test_run();
}
