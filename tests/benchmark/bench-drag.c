/* Drags a grip of each example, the further topics aside, in the real window. As a mouse does, the
 * pointer moves at the start of every frame, so that one lesson is built while the last is painted.
 * The times are those of the window's thread for one frame, and from one new lesson to the next,
 * which cannot be less than the screen's frame. */
#include "app/driver.h"
#include "app/epure-canvas-private.h"
#include "benchmark/timing.h"

#include <time.h>

enum {
    FRAMES = 90,
};

/* In pixels a frame. Snapping is off, so that every move makes a new lesson. */
static const double FIRST_STRIDE = 8, STRIDE = 0.5;

typedef struct {
    clockid_t clock;
    GArray *readings; /* double, in milliseconds */
} Stopwatch;

typedef struct {
    Stopwatch frames, lessons;
} Drag;

static Stopwatch stopwatch_new(clockid_t clock)
{
    return (Stopwatch){clock, g_array_new(FALSE, FALSE, sizeof(double))};
}

static void stopwatch_lap(Stopwatch *watch)
{
    struct timespec now;
    clock_gettime(watch->clock, &now);
    const double milliseconds = 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
    g_array_append_val(watch->readings, milliseconds);
}

/* Returns the median lap. */
static double stopwatch_finish(Stopwatch *watch)
{
    g_autoptr(GArray) readings = g_steal_pointer(&watch->readings);
    g_assert_cmpuint(readings->len, >, 1);
    double *laps = &g_array_index(readings, double, 0);
    const guint count = readings->len - 1;
    for (guint i = 0; i < count; i++)
        laps[i] = laps[i + 1] - laps[i];
    return median(laps, count);
}

static void take_hold(EpureCanvas *canvas)
{
    const Grip *grip = &g_array_index(epure_canvas_get_grips(canvas), Grip, 0);
    const Viewport viewport = epure_canvas_get_viewport(canvas);
    epure_canvas_move(canvas, viewport_to_device(&viewport, view_point(&grip->view, grip->point)),
                      true);
    epure_canvas_press(canvas, false);
}

static gboolean move_on(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    EpureCanvas *canvas = EPURE_CANVAS(widget);
    Drag *drag = data;
    const double way = FIRST_STRIDE + STRIDE * drag->frames.readings->len;
    stopwatch_lap(&drag->frames);
    epure_canvas_move(canvas, vec2_add(canvas->hold.start, (Vec2){way, way}), false);
    return drag->frames.readings->len < FRAMES;
}

static void time_example(const char *path)
{
    EpureWindow *window = driver_open(path);
    Drag drag = {stopwatch_new(CLOCK_THREAD_CPUTIME_ID), stopwatch_new(CLOCK_MONOTONIC)};
    driver_press("End");
    g_signal_connect_swapped(window->project, "lesson-changed", G_CALLBACK(stopwatch_lap),
                             &drag.lessons);
    take_hold(window->canvas);
    gtk_widget_add_tick_callback(GTK_WIDGET(window->canvas), move_on, &drag, NULL);
    while (drag.frames.readings->len < FRAMES)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handlers_disconnect_by_data(window->project, &drag.lessons);
    printf("%-28s %8.2f %8.2f\n", strrchr(path, '/') + 1, stopwatch_finish(&drag.frames),
           stopwatch_finish(&drag.lessons));
    driver_close(window);
}

static void time_examples(void)
{
    g_autoptr(GPtrArray) paths = source_files("data/examples");
    printf("%-28s %8s %8s\n", "milliseconds", "window", "lesson");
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
