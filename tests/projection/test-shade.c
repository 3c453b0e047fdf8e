#include "geometry/foot.h"
#include "geometry/outline.h"
#include "geometry/polyline.h"
#include "projection/shade.h"
#include "support/support.h"

#define SPHERE "<surface id='A'><axis x='5' dx='1' dz='2'/><sphere radius='30'/></surface>"

/* The line is the whole circle of the sphere that lies `offset` from its centre toward the light.
 */
static void assert_circle(const char *body, double offset)
{
    const Vec3 centre = {5, 0, 0};
    g_autoptr(Scene) scene = scene_from_text(body);
    g_autoptr(GArray) lines =
        shade_lines_of(scene_object(scene, 0), &scene->light, CHORD_TOLERANCE);
    double length = 0;
    for (guint i = 0; i < lines->len; i++) {
        const GArray *points = g_array_index(lines, Curve, i).points;
        for (guint k = 0; k < points->len; k++) {
            const Vec3 spoke = vec3_sub(polyline_point(points, k), centre);
            assert_near(vec3_length(spoke), 30, RESIDUAL);
            assert_near(vec3_dot(spoke, light_toward(&scene->light, centre)), offset, RESIDUAL);
            length +=
                vec3_distance(polyline_point(points, k), polyline_point(points, MAX(k, 1) - 1));
        }
    }
    assert_near(length, 2 * G_PI * sqrt(900 - offset * offset), 4 * CHORD_TOLERANCE);
}

static void test_a_sphere_has_its_great_circle(void)
{
    assert_circle(SPHERE "<light dx='1' dy='1' dz='-1'/>", 0);
    assert_circle(SPHERE "<light dx='-1' dy='0' dz='-2'/>", 0);
    assert_circle(SPHERE "<light dx='0' dy='1' dz='0'/>", 0);
}

static void test_a_lamp_gives_a_smaller_circle(void)
{
    assert_circle(SPHERE "<light source='point' x='5' y='-60' z='80'/>", 9);
}

/* The lesson's inscribed spheres and the drawn line are two ways to the same points. */
static void test_inscribed_spheres_give_points_where_light_grazes(void)
{
    g_autoptr(Lesson) lesson = lesson_from_file("data/examples/shade.epure");
    g_assert_cmpuint(lesson->points->len, >=, 10);
    for (guint i = 0; i < lesson->points->len; i++) {
        const Vec3 point = g_array_index(lesson->points, LessonPoint, i).point;
        const SurfaceFoot foot = object_foot(lesson->objects[0], point);
        assert_near(foot.distance, 0, RESIDUAL);
        assert_near(vec3_dot(foot.normal, lesson->scene->light.toward), 0, 1e-7);
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/shade/great-circle", test_a_sphere_has_its_great_circle);
    g_test_add_func("/shade/lamp", test_a_lamp_gives_a_smaller_circle);
    g_test_add_func("/shade/inscribed", test_inscribed_spheres_give_points_where_light_grazes);
    return g_test_run();
}
