/* The window's plain actions. */
#include "app/epure-window-private.h"
#include "app/gallery.h"
#include "app/help.h"
#include "app/shortcuts.h"
#include "export/step-page.h"

static const double KEY_ZOOM = 1.4;

typedef struct {
    const char *name;
    void (*run)(EpureWindow *self);
    bool (*is_possible)(EpureWindow *self); /* NULL if it always is */
} WindowAction;

static bool has_lesson(EpureWindow *self)
{
    return epure_project_get_lesson(self->project) != NULL;
}

static bool can_zoom(EpureWindow *self)
{
    return has_lesson(self) && !self->is_swapped;
}

static bool has_earlier_step(EpureWindow *self)
{
    return epure_project_can_advance(self->project, -1);
}

static bool has_later_step(EpureWindow *self)
{
    return epure_project_can_advance(self->project, 1);
}

static bool can_undo(EpureWindow *self)
{
    return epure_project_can_undo(self->project);
}

static bool can_redo(EpureWindow *self)
{
    return epure_project_can_redo(self->project);
}

static bool can_hint(EpureWindow *self)
{
    return epure_project_get_practice(self->project) != NULL;
}

static void undo(EpureWindow *self)
{
    if (!epure_canvas_is_holding(self->canvas))
        epure_project_undo(self->project);
}

static void redo(EpureWindow *self)
{
    if (!epure_canvas_is_holding(self->canvas))
        epure_project_redo(self->project);
}

static void hint(EpureWindow *self)
{
    epure_project_hint(self->project);
}

static void focus_canvas(EpureWindow *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void show_gallery(EpureWindow *self)
{
    gallery_show(GTK_APPLICATION_WINDOW(self));
}

static void show_help(EpureWindow *self)
{
    help_show(GTK_WINDOW(self));
}

static void show_shortcuts(EpureWindow *self)
{
    shortcuts_show(GTK_WINDOW(self));
}

static void go_first(EpureWindow *self)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    epure_project_go_to(self->project,
                        lesson_step(lesson, 0)->is_skipped ? lesson_step_beyond(lesson, 0, 1) : 0);
}

static void go_previous(EpureWindow *self)
{
    epure_project_advance(self->project, -1);
}

static void go_next(EpureWindow *self)
{
    epure_project_advance(self->project, 1);
}

static void go_last(EpureWindow *self)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    epure_project_go_to(self->project, lesson_step_beyond(lesson, lesson->steps->len, -1));
}

static void zoom_in(EpureWindow *self)
{
    epure_canvas_zoom(self->canvas, KEY_ZOOM);
}

static void zoom_out(EpureWindow *self)
{
    epure_canvas_zoom(self->canvas, 1 / KEY_ZOOM);
}

static void zoom_fit(EpureWindow *self)
{
    epure_canvas_fit(self->canvas);
}

static void turn_isometric(EpureWindow *self)
{
    epure_project_set_space(self->project, SPACE_ISOMETRIC);
}

static void copy_points(EpureWindow *self)
{
    epure_point_table_copy(self->point_table);
}

static const WindowAction ACTIONS[] = {
    {"new", show_gallery, NULL},
    {"undo", undo, can_undo},
    {"redo", redo, can_redo},
    {"hint", hint, can_hint},
    {"cancel", epure_window_cancel_work, NULL},
    {"help", show_help, NULL},
    {"focus-canvas", focus_canvas, NULL},
    {"shortcuts", show_shortcuts, NULL},
    {"export-worksheet", epure_window_export_worksheet, has_lesson},
    {"open", epure_window_choose_and_open, NULL},
    {"save", epure_window_save, has_lesson},
    {"save-as", epure_window_save_as, has_lesson},
    {"export-step", epure_window_export_step, has_lesson},
    {"export-sheet", epure_window_export_sheet, has_lesson},
    {"export-pattern", epure_window_export_pattern, has_lesson},
    {"print", epure_window_print, has_lesson},
    {"reset-sheet", epure_window_reset_sheet, has_lesson},
    {"swap-views", epure_window_swap_views, NULL},
    {"isometric", turn_isometric, NULL},
    {"export-points", epure_window_export_points, has_lesson},
    {"copy-points", copy_points, has_lesson},
    {"first", go_first, has_earlier_step},
    {"previous", go_previous, has_earlier_step},
    {"next", go_next, has_later_step},
    {"last", go_last, has_later_step},
    {"zoom-in", zoom_in, can_zoom},
    {"zoom-out", zoom_out, can_zoom},
    {"zoom-fit", zoom_fit, can_zoom},
};

static void on_activate(GAction *action, GVariant *parameter, EpureWindow *self)
{
    for (size_t i = 0; i < G_N_ELEMENTS(ACTIONS); i++)
        if (g_str_equal(ACTIONS[i].name, g_action_get_name(action)))
            ACTIONS[i].run(self);
}

static void on_open_uri(GSimpleAction *action, GVariant *uri, gpointer window)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));
    epure_window_open(window, file);
}

static void on_export_lesson(GSimpleAction *action, GVariant *per_page, gpointer window)
{
    if (has_lesson(window))
        epure_window_export_handout(
            window, (guint)CLAMP(g_variant_get_int32(per_page), 1, MAX_STEPS_PER_PAGE));
}

void epure_window_set_state(EpureWindow *self, const char *action, GVariant *state)
{
    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), action)), state);
}

static void add_panel_action(EpureWindow *self, const char *name, GtkWidget *panel)
{
    g_autoptr(GPropertyAction) action = g_property_action_new(name, panel, "visible");
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
}

void epure_window_add_actions(EpureWindow *self)
{
    static const GActionEntry with_target[] = {
        {.name = "open-uri", .activate = on_open_uri, .parameter_type = "s"},
        {.name = "export-lesson", .activate = on_export_lesson, .parameter_type = "i"}};
    g_action_map_add_action_entries(G_ACTION_MAP(self), with_target, G_N_ELEMENTS(with_target),
                                    self);
    for (size_t i = 0; i < G_N_ELEMENTS(ACTIONS); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(ACTIONS[i].name, NULL);
        g_signal_connect(action, "activate", G_CALLBACK(on_activate), self);
        g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
    }
    add_panel_action(self, "left-panel", self->left_panel);
    add_panel_action(self, "right-panel", self->right_panel);
    epure_window_update_actions(self);
}

void epure_window_update_actions(EpureWindow *self)
{
    for (size_t i = 0; i < G_N_ELEMENTS(ACTIONS); i++) {
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), ACTIONS[i].name);
        g_simple_action_set_enabled(G_SIMPLE_ACTION(action),
                                    ACTIONS[i].is_possible == NULL || ACTIONS[i].is_possible(self));
    }
}
