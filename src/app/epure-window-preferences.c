/* The window's size and panels, from one run to the next. */
#include "app/epure-window-private.h"
#include "app/preferences.h"

enum {
    LARGEST_SIDE = 16000,
    WIDTH_WITH_PANELS = 1240, /* a narrower screen starts without the right one */
};

static bool screen_is_wide(EpureWindow *self)
{
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(
        gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(self))), 0);
    GdkRectangle area = {.width = WIDTH_WITH_PANELS};
    if (monitor != NULL)
        gdk_monitor_get_geometry(monitor, &area);
    return area.width >= WIDTH_WITH_PANELS;
}

static int preferred_size(const char *key, int usual)
{
    const int size = preferences_get_number(key, usual);
    return size > 0 && size <= LARGEST_SIDE ? size : usual;
}

void epure_window_load_preferences(EpureWindow *self)
{
    int width = 0, height = 0;
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(self), preferred_size("width", width),
                                preferred_size("height", height));
    gtk_paned_set_position(self->left_paned,
                           preferred_size("left-width", gtk_paned_get_position(self->left_paned)));
    gtk_widget_set_visible(self->left_panel, preferences_get_number("left-panel", 1) != 0);
    gtk_widget_set_visible(self->right_panel,
                           preferences_get_number("right-panel", 1) != 0 && screen_is_wide(self));
    if (preferences_get_number("maximized", 0) != 0)
        gtk_window_maximize(GTK_WINDOW(self));
}

void epure_window_store_preferences(EpureWindow *self)
{
    int width = 0, height = 0;
    if (epure_project_get_tools(self->project).presents)
        return;
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    preferences_set_number("width", width);
    preferences_set_number("height", height);
    preferences_set_number("maximized", gtk_window_is_maximized(GTK_WINDOW(self)));
    preferences_set_number("left-panel", gtk_widget_get_visible(self->left_panel));
    if (screen_is_wide(self))
        preferences_set_number("right-panel", gtk_widget_get_visible(self->right_panel));
    if (gtk_widget_get_visible(self->left_panel))
        preferences_set_number("left-width", gtk_paned_get_position(self->left_paned));
}
