/* Each case against the plainest one, and how time and memory grow with the number of pieces. */
#include "benchmark/timing.h"
#include "support/support.h"

#include <malloc.h>
#include <stdio.h>

enum {
    USUAL_PIECES = 6
};

static void solve(gconstpointer document)
{
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    intersection_free(solve_two(scene, 0, 1));
}

static void time_cases(void)
{
    g_autoptr(GPtrArray) paths = source_files("tests/cases");
    g_autoptr(Element) tee = document_from_file("tests/cases/meet-tee.epure");
    const double unit = median_ms(solve, tee);
    printf("%-36s %9s %9s\n", "case", "ms", "/ tee");
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *name = g_path_get_basename(paths->pdata[i]);
        g_autoptr(Element) document = document_from_file(paths->pdata[i]);
        const double time = median_ms(solve, document);
        printf("%-36s %9.3f %9.2f\n", name, time, time / unit);
    }
}

/* Two vases, each a spline of so many pieces. */
static Element *two_vases(const char *second_axis, int pieces)
{
    g_autoptr(GString) xml = g_string_new(NULL);
    for (int side = 0; side < 2; side++) {
        g_string_append_printf(xml, "<surface id='%d'><axis %s/><meridian><spline>", side,
                               side == 0 ? "dz='1'" : second_axis);
        for (int i = 0; i <= pieces; i++)
            g_string_append_printf(xml, "<point r='%.17g' h='%.17g'/>",
                                   30 - 8 * side + 6 * sin(5.0 * i / pieces + side),
                                   120.0 * i / pieces - 60);
        g_string_append(xml, "</spline></meridian></surface>");
    }
    return document_from_text(xml->str);
}

static void time_growth(const char *position, const char *second_axis)
{
    double first_time = 0;
    for (int factor = 1; factor <= 100; factor *= 10) {
        g_autoptr(Element) document = two_vases(second_axis, factor * USUAL_PIECES);
        const double time = median_ms(solve, document);
        const size_t before = mallinfo2().uordblks + mallinfo2().hblkhd;
        g_autoptr(Scene) scene = document_evaluate(document, NULL);
        g_autoptr(Intersection) answer = solve_two(scene, 0, 1);
        const size_t held = mallinfo2().uordblks + mallinfo2().hblkhd - before;
        guint points = 0;
        for (guint i = 0; i < answer->branches->len; i++)
            points += intersection_branch(answer, i)->points->len;
        first_time = factor == 1 ? time : first_time;
        printf("%-10s %7d %7u %9.3f %9.1f %9zu\n", position, factor * USUAL_PIECES, points, time,
               time / first_time, held / 1024);
    }
}

int main(void)
{
    time_cases();
    printf("\n%-10s %7s %7s %9s %9s %9s\n", "axes", "pieces", "points", "ms", "growth", "KiB held");
    time_growth("meet", "dx='1'");
    time_growth("parallel", "x='25' dz='1'");
    time_growth("skew", "y='15' dx='1'");
    return 0;
}
