#include "app/driver.h"

#include "app/epure-application.h"

#include <gdk/x11/gdkx.h>
#include <string.h>

enum {
    SETTLING_SPINS = 40
};

int driver_run_tests(void)
{
    g_autoptr(EpureApplication) application = epure_application_new();
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    return g_test_run();
}

void driver_spin(void)
{
    for (int i = 0; i < 100 && g_main_context_iteration(NULL, FALSE); i++)
        continue;
    g_usleep(2000);
}

static void settle(void)
{
    for (int i = 0; i < SETTLING_SPINS; i++)
        driver_spin();
}

static void on_finished(GObject *process, GAsyncResult *result, gpointer is_done)
{
    g_assert_true(g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, NULL));
    *(bool *)is_done = true;
}

static void run(const char *const *words)
{
    bool is_done = false;
    g_autoptr(GSubprocess) process = g_subprocess_newv(words, G_SUBPROCESS_FLAGS_NONE, NULL);
    g_subprocess_wait_check_async(process, NULL, on_finished, &is_done);
    wait_until(is_done);
    gdk_display_sync(gdk_display_get_default());
    settle();
}

static void xdotool(const char *arguments)
{
    g_autofree char *line = g_strconcat("xdotool ", arguments, NULL);
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    run((const char *const *)words);
}

/* Until a frame has been drawn, a widget may not be where it will be. */
static void await_layout(GtkWidget *widget)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(widget);
    const gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_LAYOUT);
    wait_until(gdk_frame_clock_get_frame_counter(clock) > frame);
}

EpureWindow *driver_open(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    GApplication *application = g_application_get_default();
    g_application_open(application, &file, 1, "");
    EpureWindow *window = gtk_application_get_windows(GTK_APPLICATION(application))->data;
    wait_until(driver_lesson(window) != NULL && gtk_window_is_active(GTK_WINDOW(window)));
    await_layout(GTK_WIDGET(window));
    settle();
    return window;
}

void driver_close(EpureWindow *window)
{
    gtk_window_destroy(GTK_WINDOW(window));
    settle();
}

char *driver_copy_example(const char *name)
{
    g_autofree char *source = source_path(phrase_printf("data/examples/%s.epure", name).text);
    g_autofree char *contents = NULL;
    char *path = scratch_path(phrase_printf("%s.epure", name).text);
    g_assert_true(g_file_get_contents(source, &contents, NULL, NULL) &&
                  g_file_set_contents(path, contents, -1, NULL));
    return path;
}

void driver_press(const char *keys)
{
    xdotool(phrase_printf("key --delay 50 %s", keys).text);
}

void driver_type(const char *text)
{
    run((const char *const[]){"xdotool", "type", "--delay", "20", "--", text, NULL});
}

static void move_to(GtkWidget *widget, Vec2 at)
{
    g_assert_nonnull(widget);
    GtkNative *native = gtk_widget_get_native(widget);
    Vec2 shadow;
    gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), at.x, at.y, &at.x, &at.y);
    gtk_native_get_surface_transform(native, &shadow.x, &shadow.y);
    xdotool(phrase_printf("mousemove --window %lu %.0f %.0f",
                          gdk_x11_surface_get_xid(gtk_native_get_surface(native)), at.x + shadow.x,
                          at.y + shadow.y)
                .text);
}

void driver_click_at(GtkWidget *widget, Vec2 at)
{
    move_to(widget, at);
    xdotool("click 1");
}

static graphene_rect_t bounds_of(GtkWidget *widget)
{
    graphene_rect_t bounds;
    await_layout(widget);
    g_assert_true(
        gtk_widget_compute_bounds(widget, GTK_WIDGET(gtk_widget_get_native(widget)), &bounds));
    return bounds;
}

/* The pointer follows a widget that is still being laid out, or scrolled. */
void driver_click(GtkWidget *widget)
{
    g_assert_nonnull(widget);
    graphene_rect_t aimed;
    graphene_rect_t now = bounds_of(widget);
    do {
        aimed = now;
        move_to(widget,
                (Vec2){gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0});
        now = bounds_of(widget);
    } while (!graphene_rect_equal(&aimed, &now));
    xdotool("click 1");
}

void driver_hold(GtkWidget *widget, Vec2 from, Vec2 to)
{
    move_to(widget, from);
    xdotool("mousedown 1");
    move_to(widget, vec2_lerp(from, to, 0.5));
    move_to(widget, to);
}

void driver_let_go(void)
{
    xdotool("mouseup 1");
}

void driver_drag(GtkWidget *widget, Vec2 from, Vec2 to)
{
    driver_hold(widget, from, to);
    driver_let_go();
}

Vec2 driver_on_canvas(EpureWindow *window, Vec3 point)
{
    const Viewport viewport = epure_canvas_get_viewport(window->canvas);
    return viewport_to_device(
        &viewport,
        view_point(layout_view(epure_project_get_step(window->project)->layout, VIEW_FRONT),
                   point));
}

void driver_scroll_at(GtkWidget *widget, Vec2 at)
{
    move_to(widget, at);
    xdotool("click 4");
}

GtkWidget *driver_find(GtkWidget *within, const char *text)
{
    if (!gtk_widget_get_mapped(within))
        return NULL;
    if (g_strcmp0(gtk_widget_get_tooltip_text(within), text) == 0 ||
        (GTK_IS_LABEL(within) && g_str_equal(gtk_label_get_text(GTK_LABEL(within)), text)))
        return within;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(within); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = driver_find(child, text);
    return found;
}

/* Where a widget was one frame ago. */
typedef struct {
    GtkWidget *widget;
    graphene_rect_t bounds;
} Place;

/* A widget that has only just appeared has no size yet, and its neighbours may still push it. */
static bool has_come_to_rest(EpureWindow *window, const char *text, Place *place)
{
    const Place before = *place;
    await_layout(GTK_WIDGET(window));
    place->widget = driver_find(GTK_WIDGET(window), text);
    return place->widget != NULL &&
           gtk_widget_compute_bounds(place->widget, GTK_WIDGET(window), &place->bounds) &&
           place->widget == before.widget && place->bounds.size.width > 0 &&
           graphene_rect_equal(&place->bounds, &before.bounds) &&
           !epure_project_is_busy(window->project);
}

GtkWidget *driver_await(EpureWindow *window, const char *text)
{
    Place place = {0};
    g_test_message("awaiting “%s”", text);
    wait_until(has_come_to_rest(window, text, &place));
    return place.widget;
}

void driver_await_title(const char *words)
{
    xdotool(
        phrase_printf("search --sync --onlyvisible --name %s windowactivate --sync", words).text);
}

static void read_labels(GtkWidget *widget, GString *text)
{
    if (GTK_IS_LABEL(widget) && gtk_widget_get_mapped(widget))
        g_string_append_printf(text, "%s|", gtk_label_get_text(GTK_LABEL(widget)));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        read_labels(child, text);
}

char *driver_read(GtkWidget *within)
{
    GString *text = g_string_new(NULL);
    read_labels(within, text);
    return g_string_free(text, FALSE);
}

bool driver_shows(GtkWidget *within, const char *text)
{
    g_autofree char *shown = driver_read(within);
    return strstr(shown, localised(text).text) != NULL;
}

GtkWidget *driver_dialog(EpureWindow *window)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (const GList *link = windows; link != NULL; link = link->next)
        if (gtk_window_get_transient_for(link->data) == GTK_WINDOW(window) &&
            gtk_window_is_active(link->data))
            return link->data;
    return NULL;
}
