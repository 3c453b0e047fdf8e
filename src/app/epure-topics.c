#include "app/epure-topics.h"

#include "app/epure-fields.h"
#include "app/widgets.h"
#include "edit/properties.h"
#include "lesson/choice.h"

#include <glib/gi18n.h>

struct _EpureTopics {
    GtkBox parent_instance;
    GtkExpander *expander;
    GtkDropDown *menu; /* no topic, and then each */
    GtkStringList *titles;
    EpureFields *light;
    EpureProject *project;
    bool is_updating;
};

G_DEFINE_FINAL_TYPE(EpureTopics, epure_topics, GTK_TYPE_BOX)

static void on_topic_chosen(EpureTopics *self)
{
    if (self->is_updating)
        return;
    const guint chosen = gtk_drop_down_get_selected(self->menu);
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    document_set_construction(document,
                              chosen > 0 ? construction_name(choice_topic(chosen - 1)) : NULL);
    epure_project_commit(self->project, document, FIRST_STEP);
}

static void on_lesson_changed(EpureTopics *self)
{
    guint chosen = 0;
    for (guint i = 0; choice_topic(i) != NULL; i++)
        if (choice_topic(i) == epure_project_get_lesson(self->project)->topic)
            chosen = i + 1;
    if (chosen > 0 && chosen != gtk_drop_down_get_selected(self->menu))
        gtk_expander_set_expanded(self->expander, TRUE);
    self->is_updating = true;
    gtk_drop_down_set_selected(self->menu, chosen);
    self->is_updating = false;
}

static void on_document_changed(EpureTopics *self)
{
    g_autoptr(GArray) rows = properties_of_light(epure_project_get_document(self->project));
    epure_fields_show(self->light, rows);
}

void epure_topics_set_project(EpureTopics *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    epure_fields_set_project(self->light, project);
    follow_project(project, "lesson-changed", on_lesson_changed, self);
    follow_project(project, "document-changed", on_document_changed, self);
}

static void epure_topics_dispose(GObject *object)
{
    EPURE_TOPICS(object)->is_updating = true;
    g_clear_object(&EPURE_TOPICS(object)->project);
    G_OBJECT_CLASS(epure_topics_parent_class)->dispose(object);
}

static void epure_topics_class_init(EpureTopicsClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = epure_topics_dispose;
    g_type_ensure(EPURE_TYPE_FIELDS);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/ui/topics.ui");
    gtk_widget_class_bind_template_child(widget_class, EpureTopics, expander);
    gtk_widget_class_bind_template_child(widget_class, EpureTopics, menu);
    gtk_widget_class_bind_template_child(widget_class, EpureTopics, titles);
    gtk_widget_class_bind_template_child(widget_class, EpureTopics, light);
    gtk_widget_class_bind_template_callback(widget_class, on_topic_chosen);
}

static void epure_topics_init(EpureTopics *self)
{
    self->is_updating = true;
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_string_list_append(self->titles, _("No further topic"));
    for (guint i = 0; choice_topic(i) != NULL; i++)
        gtk_string_list_append(self->titles, construction_title(choice_topic(i)));
}
