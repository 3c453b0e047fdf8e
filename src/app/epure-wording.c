#include "app/epure-wording.h"

#include "document/wording.h"
#include "lesson/rewording.h"

struct _EpureWording {
    GtkBox parent_instance;
    GtkEditable *title, *note;
    GtkTextBuffer *text;
    GtkCheckButton *skip;
    EpureProject *project;
    bool is_updating;
};

G_DEFINE_FINAL_TYPE(EpureWording, epure_wording, GTK_TYPE_BOX)

static void show_step(EpureWording *self)
{
    const Step *step = epure_project_get_step(self->project);
    self->is_updating = true;
    editable_follow(self->title, step->title);
    editable_follow(self->note, step->note != NULL ? step->note : "");
    gtk_text_buffer_set_text(self->text, step->text, -1);
    gtk_check_button_set_active(self->skip, step->is_skipped);
    self->is_updating = false;
}

/* Only what is touched is kept, so that the rest still follows the geometry. */
static void on_changed(EpureWording *self, GObject *control)
{
    if (self->is_updating)
        return;
    const char *step = epure_project_get_step(self->project)->id;
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    g_autoptr(Element) lesson = document_dup_settings(document, ELEMENT_LESSON);
    g_autofree char *text = NULL;
    Wording wording = wording_of(lesson, step);
    g_object_get(self->text, "text", &text, NULL);
    if (control == G_OBJECT(self->title))
        wording.title = gtk_editable_get_text(self->title);
    if (control == G_OBJECT(self->text))
        wording.text = text;
    wording.note = gtk_editable_get_text(self->note);
    wording.is_skipped = gtk_check_button_get_active(self->skip);
    lesson_pin_construction(epure_project_get_lesson(self->project), document);
    document_set_wording(document, step, &wording);
    epure_project_edit(self->project, document, control, NULL);
}

static void on_restore(EpureWording *self)
{
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    document_set_wording(document, epure_project_get_step(self->project)->id,
                         &(Wording){"", "", "", false});
    epure_project_commit(self->project, document, NULL);
    gtk_popover_popdown(GTK_POPOVER(gtk_widget_get_ancestor(GTK_WIDGET(self), GTK_TYPE_POPOVER)));
}

static void on_map(EpureWording *self)
{
    Tools tools = epure_project_get_tools(self->project);
    tools.plays = false;
    epure_project_set_tools(self->project, tools);
    epure_project_end_gesture(self->project);
    if (epure_project_get_lesson(self->project) != NULL)
        show_step(self);
}

void epure_wording_set_project(EpureWording *self, EpureProject *project)
{
    g_set_object(&self->project, project);
}

static void epure_wording_dispose(GObject *object)
{
    EPURE_WORDING(object)->is_updating = true;
    g_clear_object(&EPURE_WORDING(object)->project);
    G_OBJECT_CLASS(epure_wording_parent_class)->dispose(object);
}

static void epure_wording_class_init(EpureWordingClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = epure_wording_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/ui/wording.ui");
    gtk_widget_class_bind_template_child(widget_class, EpureWording, title);
    gtk_widget_class_bind_template_child(widget_class, EpureWording, note);
    gtk_widget_class_bind_template_child(widget_class, EpureWording, text);
    gtk_widget_class_bind_template_child(widget_class, EpureWording, skip);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_restore);
}

static void epure_wording_init(EpureWording *self)
{
    self->is_updating = true;
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(on_map), NULL);
}
