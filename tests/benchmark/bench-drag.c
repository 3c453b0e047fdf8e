/* Drags a grip of each example, the further topics aside, in the real window. The first time is
 * from the pointer's move until the new lesson is in every widget; the second is GTK's layout and
 * painting of that frame. */
#include "app/driver.h"
#include "app/epure-canvas-private.h"
#include "geometry/order.h"

enum {
    MOVES = 31
};

typedef struct {
    gint64 start, end;
} Span;

static void begin(Span *span)
{
    span->start = g_get_monotonic_time();
}

static void end(Span *span)
{
    span->end = g_get_monotonic_time();
}

static double median(double *times)
{
    qsort(times, MOVES, sizeof *times, compare_doubles);
    return times[MOVES / 2];
}

static void take_hold(EpureCanvas *canvas)
{
    const Grip *grip = &g_array_index(epure_canvas_get_grips(canvas), Grip, 0);
    const Viewport viewport = epure_canvas_get_viewport(canvas);
    epure_canvas_move(canvas, viewport_to_device(&viewport, view_point(&grip->view, grip->point)),
                      true);
    epure_canvas_press(canvas, false);
}

static void time_example(const char *path)
{
    EpureWindow *window = driver_open(path);
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    Span work = {0}, frame = {0};
    double works[MOVES], frames[MOVES];
    driver_press("End");
    g_signal_connect_data(window->project, "moment-changed", G_CALLBACK(end), &work, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_swapped(clock, "before-paint", G_CALLBACK(begin), &frame);
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(end), &frame);
    take_hold(window->canvas);
    for (int i = 0; i < MOVES; i++) {
        begin(&work);
        epure_canvas_move(window->canvas,
                          vec2_add(window->canvas->hold.start, (Vec2){8 << i % 2, 8 << i % 2}),
                          true);
        while (epure_project_is_busy(window->project) ||
               (work.end > work.start && frame.end < work.end))
            g_main_context_iteration(NULL, TRUE);
        works[i] = (double)(work.end - work.start) / 1e3;
        frames[i] = (double)(frame.end - frame.start) / 1e3;
    }
    printf("%-28s %8.2f %8.2f\n", strrchr(path, '/') + 1, median(works), median(frames));
    g_signal_handlers_disconnect_by_data(clock, &frame);
    g_signal_handlers_disconnect_by_data(window->project, &work);
    driver_close(window);
}

static void time_examples(void)
{
    g_autoptr(GPtrArray) paths = source_files("data/examples");
    printf("%-28s %8s %8s\n", "milliseconds", "lesson", "frame");
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(Lesson) lesson = lesson_from_file(paths->pdata[i]);
        if (lesson->topic == NULL)
            time_example(paths->pdata[i]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drag", time_examples);
    return driver_run_tests();
}
