/* The ways of working: editing, practising, playing and presenting. */
#include "app/epure-window-private.h"
#include "edit/grips.h"

#include <glib/gi18n.h>

static const Interval SPEEDS = {0.25, 8};

static Vec2 screen_size(EpureWindow *self)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(self));
    GdkMonitor *monitor =
        surface != NULL
            ? gdk_display_get_monitor_at_surface(gtk_widget_get_display(GTK_WIDGET(self)), surface)
            : NULL;
    GdkRectangle area = {0, 0, gtk_widget_get_width(GTK_WIDGET(self)),
                         gtk_widget_get_height(GTK_WIDGET(self))};
    if (monitor != NULL)
        gdk_monitor_get_geometry(monitor, &area);
    return (Vec2){area.width, area.height};
}

static void lay_out_for_class(EpureWindow *self, bool presents)
{
    GtkWidget *const panels[] = {self->left_panel, self->right_panel};
    for (size_t i = 0; i < G_N_ELEMENTS(panels); i++) {
        const bool was_shown = gtk_widget_get_visible(panels[i]);
        gtk_widget_set_visible(panels[i], !presents && self->had_panels[i]);
        self->had_panels[i] = was_shown;
    }
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->board), presents
                                                                    ? GTK_ORIENTATION_HORIZONTAL
                                                                    : GTK_ORIENTATION_VERTICAL);
    epure_controls_present(self->controls, presents ? screen_size(self) : (Vec2){0, 0});
    gtk_widget_set_visible(self->blank, FALSE);
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    if (presents)
        gtk_window_fullscreen(GTK_WINDOW(self));
    else
        gtk_window_unfullscreen(GTK_WINDOW(self));
}

static bool *flag_named(Tools *tools, const char *action)
{
    if (g_str_equal(action, "present"))
        return &tools->presents;
    if (g_str_equal(action, "play"))
        return &tools->plays;
    return &tools->practises;
}

static void on_switched(GSimpleAction *action, GVariant *state, gpointer window)
{
    EpureWindow *self = window;
    Tools tools = epure_project_get_tools(self->project);
    bool *flag = flag_named(&tools, g_action_get_name(G_ACTION(action)));
    if (epure_project_get_lesson(self->project) == NULL || *flag == g_variant_get_boolean(state))
        return;
    *flag = !*flag;
    tools.pen = NO_PEN;
    epure_project_set_mode(self->project, MODE_CONSTRUCTION);
    if (flag == &tools.presents)
        lay_out_for_class(self, *flag);
    epure_project_set_tools(self->project, tools);
    if (flag == &tools.plays && *flag)
        g_action_group_activate_action(
            G_ACTION_GROUP(self), epure_project_can_advance(self->project, 1) ? "next" : "first",
            NULL);
}

static void on_speed(GSimpleAction *action, GVariant *state, gpointer window)
{
    Tools tools = epure_project_get_tools(EPURE_WINDOW(window)->project);
    tools.speed = interval_clamp(SPEEDS, g_ascii_strtod(g_variant_get_string(state, NULL), NULL));
    g_simple_action_set_state(action, state);
    epure_project_set_tools(EPURE_WINDOW(window)->project, tools);
}

void epure_window_show_notice(EpureWindow *self)
{
    const char *notice =
        epure_project_get_tools(self->project).pen != NO_PEN
            ? _("Click beside the axis to draw the meridian. Press Esc when it is done.")
            : epure_project_get_notice(self->project);
    label_follow(self->notice, notice != NULL ? notice : "");
    gtk_widget_set_visible(GTK_WIDGET(self->notice), notice != NULL);
}

static void on_tools_changed(EpureWindow *self)
{
    const Tools tools = epure_project_get_tools(self->project);
    epure_window_set_state(self, "present", g_variant_new_boolean(tools.presents));
    epure_window_set_state(self, "play", g_variant_new_boolean(tools.plays));
    epure_window_set_state(self, "practise", g_variant_new_boolean(tools.practises));
    epure_window_show_notice(self);
}

/* Objects are dragged in the front view and the plan, which the last step always shows. */
static void on_page_changed(EpureWindow *self)
{
    Tools tools = epure_project_get_tools(self->project);
    const Lesson *lesson = epure_project_get_lesson(self->project);
    tools.is_editing = g_strcmp0(gtk_stack_get_visible_child_name(self->pages), "objects") == 0;
    tools.pen = NO_PEN;
    epure_project_set_tools(self->project, tools);
    if (tools.is_editing && lesson != NULL &&
        !step_has_grips(epure_project_get_step(self->project)))
        epure_project_go_to(self->project, lesson->steps->len - 1);
}

static void on_panel_shown(EpureWindow *self)
{
    epure_controls_show_answer(self->controls, !gtk_widget_get_visible(self->left_panel));
}

void epure_window_add_tools(EpureWindow *self)
{
    static const GActionEntry actions[] = {
        {.name = "present", .state = "false", .change_state = on_switched},
        {.name = "play", .state = "false", .change_state = on_switched},
        {.name = "practise", .state = "false", .change_state = on_switched},
        {.name = "speed", .parameter_type = "s", .state = "'1'", .change_state = on_speed},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    follow_project(self->project, "tools-changed", on_tools_changed, self);
    g_signal_connect_object(self->pages, "notify::visible-child-name", G_CALLBACK(on_page_changed),
                            self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->left_panel, "notify::visible", G_CALLBACK(on_panel_shown), self,
                            G_CONNECT_SWAPPED);
}
