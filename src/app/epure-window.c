#include "app/epure-window-private.h"
#include "app/examples.h"
#include "app/recent.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(EpureWindow, epure_window, GTK_TYPE_APPLICATION_WINDOW)

static void show_title(EpureWindow *self, const Lesson *lesson)
{
    GFile *file = epure_project_get_file(self->project);
    g_autofree char *base = file != NULL ? g_file_get_basename(file) : NULL;
    g_autofree char *name = base != NULL ? g_filename_display_name(base) : NULL;
    g_autoptr(GString) title = g_string_new(epure_project_is_modified(self->project) ? "• " : "");
    g_string_append(title, *lesson->scene->title != '\0' ? lesson->scene->title : _("Untitled"));
    if (name != NULL)
        g_string_append_printf(title, " (%s)", name);
    g_strdelimit(title->str, "\n\r\t", ' ');
    if (g_strcmp0(gtk_window_get_title(GTK_WINDOW(self)), title->str) != 0)
        gtk_window_set_title(GTK_WINDOW(self), title->str);
}

static void on_status_changed(EpureWindow *self)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    epure_window_show_progress(self);
    epure_window_update_actions(self);
    gtk_widget_set_sensitive(self->left_panel, lesson != NULL);
    gtk_widget_set_sensitive(self->right_panel, lesson != NULL);
    gtk_widget_set_sensitive(GTK_WIDGET(self->controls), lesson != NULL);
    if (lesson == NULL)
        return;
    show_title(self, lesson);
    label_set_caption(self->summary, lesson->summary);
    epure_window_show_notice(self);
}

static void on_edit_failed(EpureWindow *self, const char *cause)
{
    window_complain(GTK_WINDOW(self), _("The change leaves nothing to draw"), cause);
}

static void on_recent_changed(EpureWindow *self)
{
    recent_fill_menu(self->recent_menu, "win.open-uri");
}

/* The first file opens here, and any others in windows of their own. */
static gboolean on_drop(EpureWindow *self, const GValue *value)
{
    g_autoptr(GSList) files = gdk_file_list_get_files(g_value_get_boxed(value));
    for (const GSList *link = files; link != NULL; link = link->next)
        if (link == files)
            epure_window_open(self, link->data);
        else
            g_application_open(g_application_get_default(), (GFile *[]){link->data}, 1, "");
    return files != NULL;
}

static void accept_drops(EpureWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}

static gboolean epure_window_close_request(GtkWindow *window)
{
    return epure_window_ask_before_closing(EPURE_WINDOW(window)) ||
           GTK_WINDOW_CLASS(epure_window_parent_class)->close_request(window);
}

/* A worker may outlive the window's widgets, so from here on they hear nothing of the project. */
static void epure_window_unrealize(GtkWidget *widget)
{
    epure_window_store_preferences(EPURE_WINDOW(widget));
    epure_project_close(EPURE_WINDOW(widget)->project);
    g_clear_handle_id(&EPURE_WINDOW(widget)->progress_timer, g_source_remove);
    GTK_WIDGET_CLASS(epure_window_parent_class)->unrealize(widget);
}

static void epure_window_finalize(GObject *object)
{
    EpureWindow *self = EPURE_WINDOW(object);
    g_clear_object(&self->project);
    g_clear_object(&self->chooser);
    g_clear_object(&self->exporting);
    g_clear_object(&self->pending_file);
    G_OBJECT_CLASS(epure_window_parent_class)->finalize(object);
}

static void epure_window_class_init(EpureWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = epure_window_finalize;
    GTK_WINDOW_CLASS(klass)->close_request = epure_window_close_request;
    widget_class->unrealize = epure_window_unrealize;
    g_type_ensure(EPURE_TYPE_CANVAS);
    g_type_ensure(EPURE_TYPE_CONTROLS);
    g_type_ensure(EPURE_TYPE_EDITOR);
    g_type_ensure(EPURE_TYPE_POINT_TABLE);
    g_type_ensure(EPURE_TYPE_STEP_LIST);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/ui/window.ui");
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, canvas);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, inset);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, modes);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, sheet_forms);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, pattern_forms);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, object_forms);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, notice);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, controls);

    gtk_widget_class_bind_template_child(widget_class, EpureWindow, step_list);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, editor);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, board);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, blank);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, left_paned);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, point_table);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, left_panel);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, right_panel);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, summary);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, busy);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, progress);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, recent_menu);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, examples_menu);
    gtk_widget_class_bind_template_child(widget_class, EpureWindow, topics_menu);
}

static void epure_window_init(EpureWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->project = epure_project_new();
    self->exporting = g_cancellable_new();
    epure_canvas_set_project(self->canvas, self->project);
    epure_controls_set_project(self->controls, self->project);
    epure_step_list_set_project(self->step_list, self->project);
    epure_editor_set_project(self->editor, self->project);
    epure_point_table_set_project(self->point_table, self->project);
    follow_project(self->project, "status-changed", on_status_changed, self);
    follow_project(self->project, "moment-changed", epure_window_update_actions, self);
    follow_project(self->project, "failed", on_edit_failed, self);

    epure_window_add_modes(self);
    epure_window_add_actions(self);
    epure_window_add_tools(self);
    epure_window_add_profiles(self);
    epure_window_add_keys(self);
    epure_window_load_preferences(self);
    accept_drops(self);
    examples_fill_menu(self->examples_menu, EXAMPLES_EVERYDAY, "win.open-uri");
    examples_fill_menu(self->topics_menu, EXAMPLES_TOPICS, "win.open-uri");
    on_recent_changed(self);
    g_signal_connect_object(gtk_recent_manager_get_default(), "changed",
                            G_CALLBACK(on_recent_changed), self, G_CONNECT_SWAPPED);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->canvas));
}

EpureWindow *epure_window_new(GtkApplication *application)
{
    return g_object_new(EPURE_TYPE_WINDOW, "application", application, NULL);
}
