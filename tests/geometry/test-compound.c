#include "document/evaluate.h"
#include "support/support.h"

#define ON_PLANE(join) "<compound id='A' size='2'><join " join "/></compound>"
#define ON_SPHERE(join) "<compound id='A' base='sphere' size='sqrt(3)'><join " join "/></compound>"
#define CYLINDER ON_PLANE("shape='cylinder' projection='intermediary' radius='1' height='2'")
#define NOTCH ON_SPHERE("shape='dihedral' projection='central' distance='1' angle='45' turn='90'")

static void test_values_of_the_paper(void)
{
    static const struct {
        const char *body;
        Vec2 at;
        Vec3 point;
    } cases[] = {
        {ON_PLANE("shape='cone' radius='1' height='1'"), {0.3, 0.4}, {0.3, 0.4, 0.5}},
        {ON_PLANE("shape='cone' radius='1' height='1'"), {1.3, 0.4}, {1.3, 0.4, 0}},
        {ON_PLANE("shape='cap' radius='sqrt(3)/2' height='-1/2'"), {0.5, 0}, {0.5, 0, -0.366025}},
        {ON_PLANE("shape='cap' projection='intermediary' radius='sqrt(3)/2' height='3/2'"),
         {0.5, 0},
         {0.866025, 0, 1}},
        {CYLINDER, {0.1, 0}, {0.5, 0, 2}},
        {CYLINDER, {0.6, 0}, {1, 0, 1}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Scene) scene = scene_from_text(cases[i].body);
        assert_same_point(compound_point(scene_object(scene, 0)->compound, cases[i].at),
                          cases[i].point, 1e-6);
    }
    g_autoptr(Scene) notch = scene_from_text(NOTCH);
    const Vec3 point = vec3_scale(vec3_unit((Vec3){0.2, 1.1, 1.3}), sqrt(3));
    assert_same_point(compound_pass(scene_object(notch, 0)->compound, point).end,
                      vec3_scale(point, 1 / point.y), 1e-12);
}

/* Where the rays graze a segment, a step of ε in the parameters is one of √ε on it. */
static void assert_seam_is_closed(const Compound *compound, const Join *join)
{
    const double step = 1e-12 * interval_width(compound_domain(compound).x);
    for (int i = 0; i < 60; i++) {
        const Vec3 seam = join_seam_point(compound, join, (i + 0.5) / 60);
        const Vec2 at = compound_parameters(compound, seam);
        int inside = 0;
        for (int way = 0; way < 8; way++) {
            const Passage passage = compound_pass(
                compound,
                compound_base_point(compound, vec2_step(at, vec2_polar(way * G_PI_4), step)));
            assert_same_point(passage.end, seam, 1e-5 * compound->size);
            inside += passage.join >= 0;
        }
        g_assert_true(inside > 0 && inside < 8);
    }
}

static void test_continuous_across_every_seam(void)
{
    static const char *const shapes[] = {"cone", "cap", "cylinder", "plane", "dihedral"};
    static const char *const projections[] = {"orthogonal", "central", "intermediary"};
    guint allowed = 0;
    for (int i = 0; i < 5 * 3 * 2 * 3; i++) {
        g_autofree char *body = g_strdup_printf(
            "<compound id='A' base='%s' size='50'><join shape='%s' projection='%s' radius='20' "
            "height='%d' "
            "distance='%d' depth='40' x='9' angle='25' turn='70'/></compound>",
            i / 15 % 2 == 0 ? "plane" : "sphere", shapes[i % 5], projections[i / 5 % 3],
            (int[]){12, -12, 45}[i / 30], (int[]){30, 10, -15}[i / 30]);
        g_autoptr(Element) document = document_from_text(body);
        g_autoptr(Scene) scene = document_evaluate(document, NULL);
        if (scene == NULL)
            continue;
        g_test_message("%s", body);
        assert_seam_is_closed(scene_object(scene, 0)->compound,
                              scene_object(scene, 0)->compound->joins);
        allowed++;
    }
    g_assert_cmpuint(allowed, >=, 45);
}

static void test_what_is_not_one_to_one_is_refused(void)
{
    static const char *const cases[][2] = {
        {ON_PLANE("shape='cylinder' radius='1' height='2'"), "whole wall"},
        {ON_PLANE("shape='cap' radius='1' height='1.5'"), "meets it twice"},
        {ON_PLANE("shape='cone' projection='central' radius='1' height='1'"), "more depth"},
        {ON_PLANE(
             "shape='cone' radius='1' height='1'/><join shape='cone' radius='1' height='1' x='1'"),
         "two images"},
        {ON_PLANE("shape='cone' radius='3' height='1'"), "does not fit"},
        {ON_SPHERE("shape='plane' distance='-1'"), "meets it twice"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Element) document = document_from_text(cases[i][0]);
        g_autoptr(GError) error = NULL;
        g_assert_null(document_evaluate(document, &error));
        g_assert_nonnull(strstr(error->message, cases[i][1]));
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/compound/values", test_values_of_the_paper);
    g_test_add_func("/compound/seams", test_continuous_across_every_seam);
    g_test_add_func("/compound/refusals", test_what_is_not_one_to_one_is_refused);
    return g_test_run();
}
