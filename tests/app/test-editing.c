/* Building, dragging, presenting and practising in the real window. */
#include "app/driver.h"
#include "app/epure-canvas-private.h"
#include "document/read.h"
#include "edit/numbers.h"

static double radius_of_last(EpureWindow *window)
{
    const Scene *scene = driver_lesson(window)->scene;
    return scene_object(scene, scene_length(scene) - 1)->meridian->box.x.hi;
}

static void build_cone_and_cylinder(EpureWindow *window)
{
    driver_press("ctrl+n");
    wait_until(driver_dialog(window) != NULL);
    driver_press("Return");
    wait_until(scene_length(driver_lesson(window)->scene) == 0);
    driver_click(driver_await(window, "Add"));
    driver_click(driver_await(window, "Cone"));
    wait_until(scene_length(driver_lesson(window)->scene) == 1);
    driver_click(driver_await(window, "Add"));
    driver_click(driver_await(window, "Cylinder"));
    wait_until(driver_shows(GTK_WIDGET(window), "two separate closed lines"));
    driver_type("4*(");
    wait_until(driver_shows(GTK_WIDGET(window->editor), "ends") && radius_of_last(window) == 20);
    driver_type("9)");
    wait_until(radius_of_last(window) == 18);
}

static void drag_and_undo(EpureWindow *window)
{
    GtkWidget *canvas = GTK_WIDGET(window->canvas);
    const double axis = scene_object(driver_lesson(window)->scene, 1)->surface.frame.origin.z;
    const Vec2 grip = driver_on_canvas(window, (Vec3){0, 0, axis + 18});
    const Vec2 tangent = driver_on_canvas(window, (Vec3){0, 0, axis + (100 - axis) / sqrt(5)});
    driver_hold(canvas, grip, tangent);
    wait_until(driver_shows(GTK_WIDGET(window), "two ellipses"));
    driver_press("Escape");
    driver_let_go();
    wait_until(radius_of_last(window) == 18);
    driver_drag(canvas, grip, tangent);
    wait_until(driver_shows(GTK_WIDGET(window), "two ellipses"));
    driver_press("ctrl+z");
    wait_until(radius_of_last(window) == 18);
}

static bool is_hasty_when_kept_moving(EpureCanvas *canvas)
{
    gtk_widget_queue_draw(GTK_WIDGET(canvas));
    return canvas->is_hasty;
}

static void move_and_rest(EpureWindow *window)
{
    wait_until(is_hasty_when_kept_moving(window->canvas));
    wait_until(!window->canvas->is_hasty && window->canvas->rest_timer == 0);
}

static void present(EpureWindow *window)
{
    driver_click(driver_await(window, "Steps"));
    driver_press("Home F5");
    wait_until(gtk_window_is_fullscreen(GTK_WINDOW(window)) &&
               epure_project_get_step(window->project)->is_in_space);
    driver_press("Next Next b");
    wait_until(gtk_widget_get_visible(window->blank));
    driver_press("Next Next");
    wait_until(!gtk_widget_get_visible(window->blank) && g_str_equal(driver_step(window), "given"));
    driver_press("Escape");
    wait_until(!gtk_window_is_fullscreen(GTK_WINDOW(window)) &&
               !epure_project_is_busy(window->project));
}

static void practise(EpureWindow *window)
{
    driver_press("F7");
    driver_click(driver_await(window, "Contour points"));
    wait_until(driver_shows(GTK_WIDGET(window->controls), "8 places are left"));
    driver_click_at(GTK_WIDGET(window->canvas), driver_on_canvas(window, (Vec3){0, 0, 80}));
    wait_until(driver_shows(GTK_WIDGET(window->controls), "No: "));
    driver_click_at(
        GTK_WIDGET(window->canvas),
        driver_on_canvas(window,
                         intersection_special(driver_lesson(window)->intersection, 0)->point));
    wait_until(driver_shows(GTK_WIDGET(window->controls), "Right. "));
}

static void test_from_an_empty_window_to_a_saved_lesson(void)
{
    g_autofree char *example = driver_copy_example("tee");
    g_autofree char *path = scratch_path("homework.epure");
    EpureWindow *window = driver_open(example);
    build_cone_and_cylinder(window);
    drag_and_undo(window);
    move_and_rest(window);
    present(window);
    practise(window);

    driver_press("ctrl+s");
    wait_until(driver_dialog(window) != NULL);
    driver_press("ctrl+a");
    driver_type(path);
    driver_press("Return");
    wait_until(epure_project_get_file(window->project) != NULL);
    driver_close(window);
    window = driver_open(path);
    g_assert_cmpfloat(radius_of_last(window), ==, 18);
    g_assert_cmpstr(driver_step(window), ==, "contour");
    driver_close(window);
}

static const Object *last_object(EpureWindow *window)
{
    const Scene *scene = driver_lesson(window)->scene;
    return scene_object(scene, scene_length(scene) - 1);
}

static void test_a_prism_is_added_and_made_to_cut(void)
{
    g_autofree char *path = driver_copy_example("cone-cylinder");
    EpureWindow *window = driver_open(path);
    GtkWidget *editor = GTK_WIDGET(window->editor);
    driver_click(driver_await(window, "Objects"));
    driver_click(driver_await(window, "Add"));
    driver_click(driver_await(window, "Prism"));
    wait_until(last_object(window)->polyhedron != NULL);
    driver_type("5");
    wait_until(last_object(window)->polyhedron->base->len == 5);

    driver_press("Return Return Return Return Return Return Return");
    driver_type("2");
    wait_until(last_object(window)->wall == 2 && !driver_shows(editor, "Shift of the end"));
    driver_type("5");
    wait_until(driver_shows(editor, "too thick") && last_object(window)->wall == 0);

    driver_press("Tab Tab space");
    driver_click(driver_await(window, "All bodies"));
    wait_until(last_object(window)->is_cutter && driver_shows(editor, "□"));
    driver_press("ctrl+z");
    wait_until(!last_object(window)->is_cutter && driver_shows(editor, "Nothing"));
    driver_press("ctrl+shift+z ctrl+s");
    wait_until(last_object(window)->is_cutter && !epure_project_is_modified(window->project));
    driver_close(window);
    window = driver_open(path);
    g_assert_true(last_object(window)->is_cutter);
    driver_close(window);
}

static void test_an_object_is_found_among_a_thousand(void)
{
    g_autofree char *path = scratch_path("many.epure");
    g_autoptr(GString) xml = g_string_new("<epure version='2'>");
    for (int i = 0; i < 1000; i++)
        g_string_append_printf(xml, "<line id='L%d' name='Ray %d' dz='1' hidden='yes'/>", i, i);
    g_assert_true(g_file_set_contents(path, g_string_append(xml, "</epure>")->str, -1, NULL));
    EpureWindow *window = driver_open(path);
    driver_click(driver_await(window, "Objects"));
    driver_click(driver_await(window, "Find an object"));
    driver_type("987");
    driver_click(driver_await(window, "■  Ray 987"));
    wait_until(epure_project_get_tools(window->project).object == 987);
    driver_close(window);
}

static void test_a_caption_is_reworded_and_a_step_skipped(void)
{
    g_autofree char *path = driver_copy_example("tee");
    EpureWindow *window = driver_open(path);
    driver_press("Right");
    driver_click(driver_await(window, "Reword this step"));
    driver_type("A");
    wait_until(driver_shows(GTK_WIDGET(window->step_list), "|A|"));
    driver_type(" <b> & c");
    driver_click(driver_await(window, "Skip this step"));
    driver_press("Escape");
    wait_until(driver_shows(GTK_WIDGET(window->step_list), "|A <b> & c|"));
    driver_press("Home Right");
    wait_until(epure_project_get_moment(window->project).step == 2);
    driver_close(window);
}

static void test_topics_and_control_points(void)
{
    g_autofree char *path = driver_copy_example("patch-cylinder");
    EpureWindow *window = driver_open(path);
    driver_drag(GTK_WIDGET(window->canvas), driver_on_canvas(window, (Vec3){0, 0, 95}),
                driver_on_canvas(window, (Vec3){0, 0, 80}));
    wait_until(scene_object(driver_lesson(window)->scene, 0)->patch->control[1][1].z < 82);

    driver_click(driver_await(window, "Further topics"));
    driver_click(driver_await(window, "Topic to teach"));
    driver_click(driver_await(window, "Shade lines"));
    wait_until(driver_lesson(window)->scene->light.source == LIGHT_PARALLEL);
    driver_click(driver_await(window, "Parallel rays"));
    driver_click(driver_await(window, "From a point"));
    wait_until(driver_lesson(window)->scene->light.source == LIGHT_POINT);
    driver_close(window);
}

static void test_a_refused_choice_springs_back_with_its_reason(void)
{
    g_autofree char *path = driver_copy_example("compound-cone");
    EpureWindow *window = driver_open(path);
    driver_click(driver_await(window, "Objects"));
    driver_click(driver_await(window, "Cone"));
    driver_click(driver_await(window, "Cylinder"));
    wait_until(driver_shows(GTK_WIDGET(window->editor), "whole wall") &&
               driver_shows(GTK_WIDGET(window->editor), "|Cone|"));
    g_assert_false(epure_project_is_modified(window->project));
    driver_close(window);
}

static bool is_control(GtkWidget *widget)
{
    return GTK_IS_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) ||
           GTK_IS_ENTRY(widget) || GTK_IS_SPIN_BUTTON(widget) || GTK_IS_DROP_DOWN(widget) ||
           GTK_IS_SCALE(widget) || EPURE_IS_CANVAS(widget);
}

static void assert_named(GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget) || GTK_IS_WINDOW_CONTROLS(widget))
        return;
    if (is_control(widget)) {
        g_autofree char *labels = driver_read(widget);
        g_test_message("%s in %s", G_OBJECT_TYPE_NAME(widget),
                       G_OBJECT_TYPE_NAME(gtk_widget_get_parent(widget)));
        g_assert_true((*labels != '\0' && !GTK_IS_DROP_DOWN(widget)) ||
                      gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget),
                                                       GTK_ACCESSIBLE_PROPERTY_LABEL) ||
                      gtk_test_accessible_has_relation(GTK_ACCESSIBLE(widget),
                                                       GTK_ACCESSIBLE_RELATION_LABELLED_BY));
        return;
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        assert_named(child);
}

static void test_every_control_has_a_name(void)
{
    static const char *const pages[] = {"Steps", "Objects", "Sheet", "Pattern"};
    g_autofree char *path = driver_copy_example("drilled-shaft");
    EpureWindow *window = driver_open(path);
    for (size_t i = 0; i < G_N_ELEMENTS(pages); i++) {
        driver_click(driver_await(window, pages[i]));
        assert_named(GTK_WIDGET(window));
    }
    driver_close(window);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    g_test_add_func("/editing/homework", test_from_an_empty_window_to_a_saved_lesson);
    g_test_add_func("/editing/wording", test_a_caption_is_reworded_and_a_step_skipped);
    g_test_add_func("/editing/names", test_every_control_has_a_name);
    g_test_add_func("/editing/topics", test_topics_and_control_points);
    g_test_add_func("/editing/refused-choice", test_a_refused_choice_springs_back_with_its_reason);
    g_test_add_func("/editing/prism", test_a_prism_is_added_and_made_to_cut);
    g_test_add_func("/editing/many", test_an_object_is_found_among_a_thousand);
    return driver_run_tests();
}
