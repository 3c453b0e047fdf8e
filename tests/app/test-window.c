#include "app/driver.h"
#include "app/epure-canvas-private.h"

#include "geometry/polyline.h"

static bool file_holds(const char *path, const char *text)
{
    g_autofree char *contents = NULL;
    return g_file_get_contents(path, &contents, NULL, NULL) && g_strrstr(contents, text) != NULL;
}

static void test_step_read_save_reopen(void)
{
    g_autofree char *path = driver_copy_example("paper");
    EpureWindow *window = driver_open(path);
    const guint last = driver_lesson(window)->steps->len - 1;
    driver_press("Right Right Right Next Left");
    wait_until(g_str_equal(driver_step(window), "centre"));
    for (guint step = 3; step < last; step++)
        driver_press("Right");
    wait_until(epure_project_get_moment(window->project).step == last);
    driver_press("Home Right Right Right Right");
    wait_until(driver_shows(GTK_WIDGET(window->point_table), "1|54.781|0.000|58.489|48.36|F"));

    driver_press("End Prior ctrl+plus");
    const Vec2 pan = epure_project_get_view(window->project)->pan;
    driver_press("ctrl+s");
    wait_until(file_holds(path, "<view zoom=\"1.4\""));
    driver_close(window);

    window = driver_open(path);
    g_assert_cmpuint(epure_project_get_moment(window->project).step, ==, last - 1);
    assert_near(epure_project_get_view(window->project)->zoom, 1.4, 1e-9);
    assert_near(epure_project_get_view(window->project)->pan.x, pan.x, 1e-9);
    driver_close(window);
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer text)
{
    *(char **)text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
}

static void test_selection_is_linked_both_ways(void)
{
    g_autofree char *path = driver_copy_example("cone-cylinder");
    EpureWindow *window = driver_open(path);
    const GArray *selection = epure_project_get_selection(window->project);
    driver_click(driver_find(GTK_WIDGET(window->step_list), "Contour points"));
    wait_until(g_str_equal(driver_step(window), "contour"));
    driver_click(driver_find(GTK_WIDGET(window->point_table), localised("−22.500").text));
    wait_until(selection->len == 1);
    assert_same_point(polyline_point(selection, 0), ((Vec3){-22.5, 0, 55}), 1e-9);

    driver_click_at(GTK_WIDGET(window->canvas), driver_on_canvas(window, (Vec3){42.5, 0, 15}));
    wait_until(selection->len == 1 && polyline_point(selection, 0).x > 0);
    driver_press("ctrl+c");
    g_autofree char *copied = NULL;
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(window)), NULL, on_pasted,
                                  &copied);
    wait_until(copied != NULL);
    g_assert_cmpstr(copied, ==, localised("1\t42.500\t0.000\t15.000\t46.97\tF\tcontour\n").text);

    driver_click(driver_find(GTK_WIDGET(window->point_table), "x"));
    g_autoptr(GArray) sorted = epure_point_table_dup_points(window->point_table);
    assert_near(g_array_index(sorted, LessonPoint, 0).point.x, -42.5, 1e-9);
    driver_close(window);
}

static void test_zoom_keeps_the_point_under_the_pointer(void)
{
    g_autofree char *path = driver_copy_example("cone-cylinder");
    EpureWindow *window = driver_open(path);
    const Vec3 apex = {0, 0, 100};
    const Vec2 before = driver_on_canvas(window, apex);
    driver_scroll_at(GTK_WIDGET(window->canvas), before);
    driver_scroll_at(GTK_WIDGET(window->canvas), before);
    wait_until(epure_project_get_view(window->project)->zoom > 1);
    g_assert_cmpfloat(vec2_distance(driver_on_canvas(window, apex), before), <, 1);

    driver_drag(GTK_WIDGET(window->canvas), (Vec2){100, 100}, (Vec2){160, 140});
    wait_until(vec2_distance(driver_on_canvas(window, apex), vec2_add(before, (Vec2){60, 40})) < 2);
    driver_press("ctrl+0");
    wait_until(vec2_distance(driver_on_canvas(window, apex), before) < 1e-9);
    driver_close(window);
}

static void test_kept_sphere_is_unsaved_work(void)
{
    g_autofree char *path = driver_copy_example("tee");
    EpureWindow *window = driver_open(path);
    GtkWidget *controls = GTK_WIDGET(window->controls);
    const guint before = driver_lesson(window)->auxiliaries->len;
    driver_click(driver_find(controls, "Sweep a live auxiliary"));
    wait_until(driver_shows(GTK_WIDGET(window->point_table), "|live|"));
    driver_click(driver_find(controls, "Keep this auxiliary as a step"));
    wait_until(driver_lesson(window)->auxiliaries->len == before + 1);
    g_assert_true(g_str_has_prefix(driver_step(window), "auxiliary-"));
    g_assert_true(g_str_has_prefix(gtk_window_get_title(GTK_WINDOW(window)), "• "));

    driver_press("ctrl+w");
    wait_until(driver_dialog(window) != NULL);
    driver_click(driver_find(driver_dialog(window), "Cancel"));
    wait_until(gtk_window_is_active(GTK_WINDOW(window)));
    driver_click(driver_find(controls, "Remove this step’s auxiliary"));
    wait_until(driver_lesson(window)->auxiliaries->len == before);

    driver_press("ctrl+w");
    wait_until(driver_dialog(window) != NULL);
    driver_click(driver_find(driver_dialog(window), "Save"));
    wait_until(gtk_application_get_windows(GTK_APPLICATION(g_application_get_default())) == NULL);
    g_assert_true(file_holds(path, "<auxiliary at="));
}

static void test_pair_construction_and_tangent_are_chosen(void)
{
    g_autofree char *path = driver_copy_example("three-objects");
    EpureWindow *window = driver_open(path);
    GtkWidget *steps = GTK_WIDGET(window->step_list);
    driver_click(driver_find(steps, "Construction"));
    driver_press("Down Return");
    wait_until(g_str_equal(construction_name(driver_lesson(window)->construction), "spheres"));
    driver_click(driver_find(steps, "Pair to teach"));
    driver_press("Down Return");
    wait_until(driver_lesson(window)->pair == 1);
    driver_click(driver_find(steps, "Tangent at a point"));
    wait_until(g_str_equal(driver_step(window), "tangent"));
    driver_click(driver_find(steps, "Pair to teach"));
    driver_press("End Return");
    wait_until(driver_lesson(window)->chapters->len == 2);
    driver_close(window);
}

static void test_a_figure_is_picked_until_the_step_changes(void)
{
    g_autofree char *path = driver_copy_example("cone-cylinder");
    EpureWindow *window = driver_open(path);
    const Lesson *lesson = driver_lesson(window);
    epure_project_go_to(window->project, (int)lesson_find_step(lesson, "sphere", 0));
    wait_until(g_str_equal(driver_step(window), "sphere"));
    const double radius = epure_project_get_step(window->project)->measure;
    const Vec3 on_sphere = vec3_step(lesson->plan.axes.centre, (Vec3){0.28, 0, 0.96}, radius);
    driver_click_at(GTK_WIDGET(window->canvas), driver_on_canvas(window, on_sphere));
    wait_until(window->canvas->picked != NO_MOVE);
    assert_near(board_move(lesson_board(lesson), window->canvas->picked)->result.radius, radius,
                1e-9);
    driver_press("Next");
    wait_until(window->canvas->picked == NO_MOVE);
    driver_close(window);
}

static Vec2 middle_of(EpureWindow *window, ElementKind kind)
{
    const GArray *handles = epure_project_get_sheet(window->project)->handles;
    const Viewport viewport = epure_canvas_get_viewport(window->canvas);
    guint index = 0;
    while (g_array_index(handles, Handle, index).kind != kind)
        index++;
    return viewport_to_device(&viewport, box2_centre(g_array_index(handles, Handle, index).box));
}

static void test_sheet_is_edited_printed_and_saved(void)
{
    g_autofree char *path = driver_copy_example("tee");
    g_autofree char *printed = scratch_path("printed.pdf");
    EpureWindow *window = driver_open(path);
    driver_click(driver_find(GTK_WIDGET(window), "Sheet"));
    wait_until(epure_project_get_sheet(window->project) != NULL);
    const Vec2 before = middle_of(window, ELEMENT_PLACE);
    driver_drag(GTK_WIDGET(window->canvas), before, vec2_add(before, (Vec2){50, 20}));
    wait_until(vec2_distance(middle_of(window, ELEMENT_PLACE), vec2_add(before, (Vec2){0, 20})) <
               2);
    driver_click(driver_find(GTK_WIDGET(window->sheet_forms), "Side view"));
    wait_until(epure_project_get_page(window->project)->size.x == 420);

    g_autoptr(GtkPrintOperation) operation = epure_window_new_print_operation(window);
    gtk_print_operation_set_export_filename(operation, printed);
    g_assert_cmpint(
        gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL), ==,
        GTK_PRINT_OPERATION_RESULT_APPLY);
    g_assert_true(file_holds(printed, "%PDF"));
    driver_press("ctrl+s");
    wait_until(file_holds(path, "<place id=\"plan\""));
    driver_close(window);

    window = driver_open(path);
    g_assert_cmpfloat(epure_project_get_page(window->project)->size.x, ==, 420);
    driver_close(window);
}

static void test_space_view_turns_and_pattern_explains(void)
{
    g_autofree char *path = driver_copy_example("catenoid-sphere");
    EpureWindow *window = driver_open(path);
    driver_click(driver_find(GTK_WIDGET(window), "Swap with the main canvas"));
    driver_drag(GTK_WIDGET(window->canvas), (Vec2){200, 200}, (Vec2){260, 200});
    wait_until(epure_project_get_view(window->project)->space.turn < 20);
    driver_press("ctrl+3");
    wait_until(driver_shows(GTK_WIDGET(window), "cannot be laid flat"));
    driver_close(window);
}

static void test_bad_file_leaves_the_open_one(void)
{
    g_autofree char *path = driver_copy_example("tee");
    g_autofree char *bad_path = scratch_path("bad.epure");
    g_autoptr(GFile) bad = g_file_new_for_path(bad_path);
    g_assert_true(g_file_set_contents(bad_path, "<epure version='1'>\n\n<b/></epure>", -1, NULL));
    EpureWindow *window = driver_open(path);
    const Lesson *lesson = driver_lesson(window);
    epure_window_open(window, bad);
    wait_until(driver_dialog(window) != NULL);
    g_assert_true(driver_shows(driver_dialog(window), "Line 3: <b> does not belong in <epure>"));
    g_assert_true(driver_lesson(window) == lesson);
    driver_close(window);
}

/* Returns how many there are. */
static guint open_each(EpureWindow *window, GMenuModel *menu)
{
    for (int i = 0; i < g_menu_model_get_n_items(menu); i++) {
        g_autoptr(GVariant) uri =
            g_menu_model_get_item_attribute_value(menu, i, G_MENU_ATTRIBUTE_TARGET, NULL);
        g_action_group_activate_action(G_ACTION_GROUP(window), "open-uri", uri);
        wait_until(!epure_project_is_busy(window->project));
        g_assert_null(epure_project_get_file(window->project));
        g_assert_true(lesson_is_solo(driver_lesson(window)) ||
                      !intersection_is_empty(driver_lesson(window)->intersection));
        driver_press("End");
    }
    return (guint)g_menu_model_get_n_items(menu);
}

static void test_every_example_opens_from_the_menu(void)
{
    g_autofree char *path = driver_copy_example("tee");
    g_autoptr(GPtrArray) files = source_files("data/examples");
    EpureWindow *window = driver_open(path);
    const guint everyday = open_each(window, G_MENU_MODEL(window->examples_menu));
    g_assert_cmpuint(everyday + open_each(window, G_MENU_MODEL(window->topics_menu)), ==,
                     files->len);
    driver_close(window);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/window/step-read-save-reopen", test_step_read_save_reopen);
    g_test_add_func("/window/selection", test_selection_is_linked_both_ways);
    g_test_add_func("/window/zoom", test_zoom_keeps_the_point_under_the_pointer);
    g_test_add_func("/window/unsaved", test_kept_sphere_is_unsaved_work);
    g_test_add_func("/window/choices", test_pair_construction_and_tangent_are_chosen);
    g_test_add_func("/window/sheet", test_sheet_is_edited_printed_and_saved);
    g_test_add_func("/window/space", test_space_view_turns_and_pattern_explains);
    g_test_add_func("/window/bad-file", test_bad_file_leaves_the_open_one);
    g_test_add_func("/window/examples", test_every_example_opens_from_the_menu);
    g_test_add_func("/window/figure", test_a_figure_is_picked_until_the_step_changes);
    return driver_run_tests();
}
