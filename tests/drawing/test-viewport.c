/* Lines as they reach the device. */
#include "drawing/viewport.h"
#include "support/support.h"

/* The strokes of a wave, which the area cuts into several lines. */
static GArray *wave_strokes(void)
{
    const Viewport viewport = {{{0, 400}, {0, 100}}, {200, 0}, 1, 1};
    g_autoptr(Drawing) drawing = drawing_new();
    Vec2 points[801];
    for (guint i = 0; i < G_N_ELEMENTS(points); i++)
        points[i] = (Vec2){i / 2.0, 60 * sin(i / 50.0)};
    drawing_add_path(drawing, (Ink){ROLE_CURVE, OWNER_NONE}, points, G_N_ELEMENTS(points));
    GArray *strokes = g_array_new(FALSE, FALSE, sizeof(Stroke));
    viewport_flatten(&viewport, drawing, drawing_item(drawing, 0), strokes);
    return strokes;
}

static guint count_lines(const GArray *strokes)
{
    guint count = 0;
    for (guint i = 0; i < strokes->len; i++)
        count += !g_array_index(strokes, Stroke, i).continues;
    return count;
}

static void test_thinned_lines_stay_close(void)
{
    const double slack = 0.2;
    g_autoptr(GArray) whole = wave_strokes();
    g_autoptr(GArray) thinned = wave_strokes();
    strokes_thin(thinned, slack);
    g_assert_cmpuint(thinned->len, <, whole->len / 4);
    g_assert_cmpuint(count_lines(whole), >, 1);
    g_assert_cmpuint(count_lines(thinned), ==, count_lines(whole));
    for (guint i = 0; i < whole->len; i++) {
        double least = INFINITY;
        for (guint k = 0; k < thinned->len; k++)
            least = fmin(least, vec2_distance_to_segment(g_array_index(whole, Stroke, i).to,
                                                         g_array_index(thinned, Stroke, k).from,
                                                         g_array_index(thinned, Stroke, k).to));
        g_assert_cmpfloat(least, <=, slack);
    }
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/viewport/thinned-lines", test_thinned_lines_stay_close);
    return g_test_run();
}
