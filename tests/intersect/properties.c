#include "intersect/properties.h"

void run_rounds(RoundCheck check, gconstpointer position)
{
    const guint32 first = property_first_seed();
    const guint rounds = property_rounds(100);
    guint meeting = 0;
    for (guint32 i = 0; i < rounds; i++)
        meeting += check(position, first + i);
    g_assert_cmpuint(meeting, >=, rounds / 4);
}

double whole_or_any(GRand *random, double reach)
{
    const double value = g_rand_double_range(random, -reach, reach);
    return g_rand_boolean(random) ? value : 10 * round(value / 10);
}

void append_flat(GString *xml, const char *element, Line line)
{
    const char letter = g_str_equal(element, "plane") ? 'n' : 'd';
    g_string_append_printf(
        xml, "<%s id='B' x='%.17g' y='%.17g' z='%.17g' %cx='%.17g' %cy='%.17g' %cz='%.17g'/>",
        element, line.origin.x, line.origin.y, line.origin.z, letter, line.direction.x, letter,
        line.direction.y, letter, line.direction.z);
}

void assert_same_answer(const Intersection *one, const Intersection *other, const Frame3 *frame,
                        double scale, bool is_delicate)
{
    g_autofree char *first = intersection_describe(one);
    g_autofree char *second = intersection_describe(other);
    if (!is_delicate)
        g_assert_cmpstr(first, ==, second);
    if (one->overlap)
        return;
    assert_near(total_length(one), total_length(other) / scale, 1e-3 * total_length(one) + 0.01);
    for (guint i = 0; i < one->branches->len; i++) {
        const Branch *branch = intersection_branch(one, i);
        for (guint k = 0; k < branch->points->len; k += 1 + branch->points->len / 8)
            g_assert_cmpfloat(
                distance_to_answer(other,
                                   frame3_point(frame, vec3_scale(branch_point(branch, k), scale))),
                <=, CHORD_TOLERANCE);
    }
}
