/* The window's actions, and the keys that step through the lesson. */
#include "app/epure-window-private.h"

static const double KEY_ZOOM = 1.4;

typedef struct {
    const char *name;
    void (*run)(EpureWindow *self);
    bool (*is_possible)(EpureWindow *self); /* NULL if it always is */
} WindowAction;

static gint64 current_step(EpureWindow *self)
{
    return epure_project_get_moment(self->project).step;
}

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
    return current_step(self) > 0;
}

static bool has_later_step(EpureWindow *self)
{
    return has_lesson(self) &&
           current_step(self) + 1 < epure_project_get_lesson(self->project)->steps->len;
}

static void go_first(EpureWindow *self)
{
    epure_project_go_to(self->project, 0);
}

static void go_previous(EpureWindow *self)
{
    epure_project_go_to(self->project, current_step(self) - 1);
}

static void go_next(EpureWindow *self)
{
    epure_project_go_to(self->project, current_step(self) + 1);
}

static void go_last(EpureWindow *self)
{
    epure_project_go_to(self->project, G_MAXINT);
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

/* Text fields and sliders keep the arrows for themselves. Menus keep every key. */
static bool focus_wants_key(EpureWindow *self, guint key)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    if (focus == NULL)
        return false;
    const bool is_clicker_key = key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down;
    return gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) != NULL ||
           (!is_clicker_key && (GTK_IS_EDITABLE(focus) || GTK_IS_RANGE(focus)));
}

static gboolean on_key_pressed(EpureWindow *self, guint key, guint code, GdkModifierType state)
{
    static const struct {
        guint key, keypad;
        void (*run)(EpureWindow *self);
    } bindings[] = {
        {GDK_KEY_Left, GDK_KEY_KP_Left, go_previous},
        {GDK_KEY_Page_Up, GDK_KEY_KP_Page_Up, go_previous},
        {GDK_KEY_Right, GDK_KEY_KP_Right, go_next},
        {GDK_KEY_Page_Down, GDK_KEY_KP_Page_Down, go_next},
        {GDK_KEY_Home, GDK_KEY_KP_Home, go_first},
        {GDK_KEY_End, GDK_KEY_KP_End, go_last},
    };
    if ((state & gtk_accelerator_get_default_mod_mask()) != 0 || focus_wants_key(self, key))
        return FALSE;
    for (size_t i = 0; i < G_N_ELEMENTS(bindings); i++) {
        if (key == bindings[i].key || key == bindings[i].keypad) {
            bindings[i].run(self);
            return TRUE;
        }
    }
    return FALSE;
}

static void add_panel_action(EpureWindow *self, const char *name, GtkWidget *panel)
{
    g_autoptr(GPropertyAction) action = g_property_action_new(name, panel, "visible");
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
}

void epure_window_add_actions(EpureWindow *self)
{
    static const GActionEntry with_target[] = {
        {.name = "open-uri", .activate = on_open_uri, .parameter_type = "s"}};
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

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

void epure_window_update_actions(EpureWindow *self)
{
    for (size_t i = 0; i < G_N_ELEMENTS(ACTIONS); i++) {
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), ACTIONS[i].name);
        g_simple_action_set_enabled(G_SIMPLE_ACTION(action),
                                    ACTIONS[i].is_possible == NULL || ACTIONS[i].is_possible(self));
    }
}
