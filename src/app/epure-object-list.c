#include "app/epure-object-list.h"

#include "document/evaluate.h"

#include <glib/gi18n.h>

enum {
    SPACING = 6,
    MAX_LISTED_PARTS = 20,
    COLOUR_STEPS = 255,
};

struct _EpureObjectList {
    GtkBox parent_instance;
    EpureProject *project;
};

G_DEFINE_FINAL_TYPE(EpureObjectList, epure_object_list, GTK_TYPE_BOX)

static GtkWidget *wrapping_label_new(const char *text, double alignment)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", alignment, "yalign", 0.0,
                        "hexpand", TRUE, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
}

static void add_row(EpureObjectList *self, const char *name, const char *value)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING);
    gtk_box_append(GTK_BOX(row), g_object_new(GTK_TYPE_LABEL, "label", name, "yalign", 0.0, NULL));
    gtk_box_append(GTK_BOX(row), wrapping_label_new(value, 1));
    gtk_box_append(GTK_BOX(self), row);
}

static void add_heading(EpureObjectList *self, const char *name, Owner owner)
{
    const Colour colour = widget_get_style(GTK_WIDGET(self))->owners[owner];
    g_autofree char *markup = g_markup_printf_escaped(
        "<span weight='bold' color='#%02x%02x%02x'>■ %s</span>", (guint)(colour.red * COLOUR_STEPS),
        (guint)(colour.green * COLOUR_STEPS), (guint)(colour.blue * COLOUR_STEPS), name);
    GtkWidget *label = wrapping_label_new("", 0);
    gtk_label_set_markup(GTK_LABEL(label), markup);
    gtk_widget_set_margin_top(label, SPACING);
    gtk_box_append(GTK_BOX(self), label);
}

static void add_vector(EpureObjectList *self, const char *name, const Element *element,
                       const char *const fields[3])
{
    g_autofree char *value =
        g_strjoin("; ", element_get(element, fields[0]), element_get(element, fields[1]),
                  element_get(element, fields[2]), NULL);
    add_row(self, name, value);
}

static void add_fields(EpureObjectList *self, const Element *element)
{
    if (element->kind == ELEMENT_AXIS) {
        add_vector(self, _("Axis through"), element, (const char *const[]){"x", "y", "z"});
        add_vector(self, _("Axis along"), element, (const char *const[]){"dx", "dy", "dz"});
        return;
    }
    if (element->kind == ELEMENT_SPLINE_POINT) {
        g_autofree char *value =
            g_strjoin("; ", element_get(element, "r"), element_get(element, "h"), NULL);
        add_row(self, _("Point r; h"), value);
        return;
    }
    for (int i = 0; i < schema_count_fields(element->kind); i++) {
        const FieldSpec *field = &schema_element(element->kind)->fields[i];
        if (element->fields[i] != NULL && field->type != FIELD_TEXT)
            add_row(self, _(field->title), element->fields[i]);
    }
    for (guint i = 0; i < MIN(element_count(element), MAX_LISTED_PARTS); i++)
        add_fields(self, element_child(element, i));
    if (element_count(element) > MAX_LISTED_PARTS)
        add_row(self, "…", "");
}

static void on_lesson_changed(EpureObjectList *self)
{
    const Element *document = epure_project_get_document(self->project);
    const Lesson *lesson = epure_project_get_lesson(self->project);
    while (gtk_widget_get_first_child(GTK_WIDGET(self)) != NULL)
        gtk_box_remove(GTK_BOX(self), gtk_widget_get_first_child(GTK_WIDGET(self)));
    guint place = 0;
    for (guint i = 0; i < element_count(document); i++) {
        const Element *element = element_child(document, i);
        if (element->kind == ELEMENT_PARAM)
            add_row(self, element_get(element, "name"), element_get(element, "value"));
        if (!element_is_object(element))
            continue;
        add_heading(self, scene_object(lesson->scene, place)->name, lesson_owner_of(lesson, place));
        place++;
        add_fields(self, element);
    }
}

void epure_object_list_set_project(EpureObjectList *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    follow_project(project, "lesson-changed", on_lesson_changed, self);
}

static void epure_object_list_finalize(GObject *object)
{
    g_clear_object(&EPURE_OBJECT_LIST(object)->project);
    G_OBJECT_CLASS(epure_object_list_parent_class)->finalize(object);
}

static void epure_object_list_class_init(EpureObjectListClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = epure_object_list_finalize;
}

static void epure_object_list_init(EpureObjectList *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_box_set_spacing(GTK_BOX(self), SPACING);
}
