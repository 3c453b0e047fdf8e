/* Drives the real window as a user does, with key presses and clicks sent through the display. */
#pragma once

#include "app/epure-window-private.h"
#include "support/support.h"

/* Runs the main loop until the condition holds. The limit only ends a test that has failed. */
#define wait_until(condition)                                                                      \
    for (const gint64 start = g_get_monotonic_time(); driver_spin(), !(condition);)                \
    g_assert_true(g_get_monotonic_time() < start + (gint64)60 * G_USEC_PER_SEC || (condition))

/* Starts the application, with any warning fatal, and runs the tests that were added. */
int driver_run_tests(void);
void driver_spin(void);

/* A window that shows the file and has the keyboard. */
EpureWindow *driver_open(const char *path);
void driver_close(EpureWindow *window);
/* Copies an example to where a test may change it. */
char *driver_copy_example(const char *name);

/* Keys as xdotool names them, separated by spaces. */
void driver_press(const char *keys);
void driver_type(const char *text);
void driver_click_at(GtkWidget *widget, Vec2 at);
void driver_click(GtkWidget *widget);
void driver_drag(GtkWidget *widget, Vec2 from, Vec2 to);
/* A drag in two halves. */
void driver_hold(GtkWidget *widget, Vec2 from, Vec2 to);
void driver_let_go(void);
/* Where the front view shows a point. */
Vec2 driver_on_canvas(EpureWindow *window, Vec3 point);
void driver_scroll_at(GtkWidget *widget, Vec2 at);

/* The first widget in sight with this text as its label or tooltip, or NULL. */
GtkWidget *driver_find(GtkWidget *within, const char *text);
/* The same in a window, once it is there and holds still. */
GtkWidget *driver_await(EpureWindow *window, const char *text);
/* Waits until the window of another process has this in its title, and has the keyboard. */
void driver_await_title(const char *words);
/* The text of every label in sight, each followed by “|”. */
char *driver_read(GtkWidget *within);
bool driver_shows(GtkWidget *within, const char *text);
/* The dialog in front of the window, once it has the keyboard; else NULL. */
GtkWidget *driver_dialog(EpureWindow *window);

static inline const char *driver_step(EpureWindow *window)
{
    return epure_project_get_step(window->project)->id;
}
static inline Lesson *driver_lesson(EpureWindow *window)
{
    return epure_project_get_lesson(window->project);
}
