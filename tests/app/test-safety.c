/* In the real window: recovery, another program's change, cancelling, and pasted tables. */
#include "app/driver.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>

static void answer(EpureWindow *window, const char *question, const char *button)
{
    wait_until(driver_dialog(window) != NULL && driver_shows(driver_dialog(window), question));
    driver_click(driver_find(driver_dialog(window), button));
}

static guint count_drafts(void)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "epure", "unsaved", NULL);
    g_autoptr(GDir) directory = g_dir_open(folder, 0, NULL);
    guint count = 0;
    for (const char *name; directory != NULL && (name = g_dir_read_name(directory)) != NULL;)
        count += g_str_has_suffix(name, ".epure");
    return count;
}

static bool has_five_moves(const char *path)
{
    g_autofree char *contents = NULL;
    return g_file_get_contents(path, &contents, NULL, NULL) && strstr(contents, "unfolded") != NULL;
}

/* Alt+R ticks “Reflect in five moves”, once the lesson has come. */
static void edit_in_another_process_and_kill_it(const char *path)
{
    g_autoptr(GSubprocess) process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, g_getenv("EPURE"), path, NULL);
    driver_await_title("tee.epure");
    driver_press("alt+r");
    wait_until(count_drafts() == 1);
    g_autoptr(GPtrArray) abandoned = drafts_take_abandoned();
    g_assert_cmpuint(abandoned->len, ==, 0);
    g_subprocess_send_signal(process, SIGKILL);
    g_assert_true(g_subprocess_wait(process, NULL, NULL));
}

static void test_edits_outlast_a_kill(void)
{
    g_autofree char *path = driver_copy_example("tee");
    g_autoptr(GtkApplication) application =
        g_object_ref(GTK_APPLICATION(g_application_get_default()));
    edit_in_another_process_and_kill_it(path);

    g_application_activate(G_APPLICATION(application));
    EpureWindow *window = gtk_application_get_windows(application)->data;
    wait_until(driver_lesson(window) != NULL);
    answer(window, "tee.epure", "Recover");
    wait_until(epure_project_is_modified(window->project) &&
               gtk_window_is_active(GTK_WINDOW(window)));
    g_assert_false(has_five_moves(path));
    driver_press("ctrl+s");
    wait_until(has_five_moves(path) && count_drafts() == 0);
    driver_close(window);
}

static void test_another_programs_change_is_not_overwritten_unasked(void)
{
    g_autofree char *path = driver_copy_example("tee");
    EpureWindow *window = driver_open(path);
    driver_press("alt+r");
    g_assert_true(g_file_set_contents(path, "<epure version='1'/>", -1, NULL));
    driver_press("ctrl+s");
    wait_until(driver_dialog(window) != NULL);
    driver_press("Return");
    wait_until(gtk_window_is_active(GTK_WINDOW(window)));
    g_assert_false(has_five_moves(path));

    driver_press("ctrl+s");
    answer(window, "Another program", "Overwrite");
    wait_until(has_five_moves(path) && !epure_project_is_modified(window->project));
    driver_press("alt+r ctrl+s");
    wait_until(!has_five_moves(path));
    driver_close(window);
}

/* A pipe that nobody has written to keeps the reader waiting, however fast the machine is. */
static void test_long_work_is_shown_and_cancelled(void)
{
    g_autofree char *path = driver_copy_example("tee");
    g_autofree char *slow_path = scratch_path("slow.epure");
    g_autoptr(GFile) slow = g_file_new_for_path(slow_path);
    EpureWindow *window = driver_open(path);
    const Lesson *lesson = driver_lesson(window);
    g_assert_cmpint(mkfifo(slow_path, S_IRUSR | S_IWUSR), ==, 0);
    const int writer = g_open(slow_path, O_RDWR, 0);
    epure_window_open(window, slow);
    wait_until(gtk_widget_get_mapped(window->busy));
    driver_click(driver_find(window->busy, "Cancel"));
    wait_until(!gtk_widget_get_mapped(window->busy) && !epure_project_is_busy(window->project));
    g_assert_true(driver_lesson(window) == lesson && driver_dialog(window) == NULL);
    g_close(writer, NULL);
    driver_close(window);
}

static void replace_by(EpureWindow *window, const char *cells)
{
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), cells);
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(window), "win.paste-profile", "b", TRUE));
}

static double last_radius(EpureWindow *window)
{
    const Scene *scene = driver_lesson(window)->scene;
    return meridian_joint(scene_object(scene, scene_length(scene) - 1)->meridian, 0).x;
}

static void test_a_meridian_is_pasted(void)
{
    g_autofree char *path = driver_copy_example("tee");
    EpureWindow *window = driver_open(path);
    driver_click(driver_await(window, "Objects"));
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)),
                           "h\tr\n-50\t12,5\n50\t8\n");
    driver_click(driver_await(window, "Add"));
    driver_click(driver_await(window, "Meridian from the Clipboard"));
    wait_until(last_radius(window) == 12.5);
    replace_by(window, "9\t-50\n7\t50\n");
    wait_until(last_radius(window) == 9);
    g_assert_cmpuint(scene_length(driver_lesson(window)->scene), ==, 3);
    replace_by(window, "9\t-50\n7\t5O\n8\t60\n");
    answer(window, "Line 2: “5O” is not a number", "Close");
    driver_close(window);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/safety/recovery", test_edits_outlast_a_kill);
    g_test_add_func("/safety/changed-on-disk",
                    test_another_programs_change_is_not_overwritten_unasked);
    g_test_add_func("/safety/cancel", test_long_work_is_shown_and_cancelled);
    g_test_add_func("/safety/paste", test_a_meridian_is_pasted);
    return driver_run_tests();
}
