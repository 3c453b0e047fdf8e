#include "app/epure-object-list.h"

#include "document/evaluate.h"

#include <glib/gi18n.h>

enum {
    COLOUR_STEPS = 255
};

struct _EpureObjectList {
    GtkBox parent_instance;
    GtkListBox *list;
    GArray *places; /* guint: of each row's object in the document */
    EpureProject *project;
    bool is_updating;
};

G_DEFINE_FINAL_TYPE(EpureObjectList, epure_object_list, GTK_TYPE_BOX)

static guint place_of(EpureObjectList *self, GtkListBoxRow *row)
{
    return g_array_index(self->places, guint, gtk_list_box_row_get_index(row));
}

static void choose(EpureObjectList *self, guint place)
{
    Tools tools = epure_project_get_tools(self->project);
    if (tools.object == place)
        return;
    tools.object = place;
    tools.pen = NO_PEN;
    epure_project_set_tools(self->project, tools);
}

static void on_row_selected(EpureObjectList *self, GtkListBoxRow *row)
{
    if (!self->is_updating && row != NULL)
        choose(self, place_of(self, row));
}

static void on_shown_toggled(EpureObjectList *self, GtkCheckButton *shown)
{
    if (self->is_updating)
        return;
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    const guint place = place_of(
        self, GTK_LIST_BOX_ROW(gtk_widget_get_ancestor(GTK_WIDGET(shown), GTK_TYPE_LIST_BOX_ROW)));
    element_set(element_child(document, place), "hidden",
                gtk_check_button_get_active(shown) ? NULL : "yes");
    epure_project_commit(self->project, document, NULL);
}

static GtkWidget *row_new(EpureObjectList *self)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    GtkWidget *shown =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "tooltip-text", _("Show the object"), NULL);
    widget_set_name(shown, _("Show the object"));
    g_signal_connect_swapped(shown, "toggled", G_CALLBACK(on_shown_toggled), self);
    gtk_box_append(GTK_BOX(row), g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE,
                                              "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(GTK_BOX(row), shown);
    return row;
}

static Colour colour_of(EpureObjectList *self, guint place)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    Owner owner = OWNER_BACKGROUND;
    for (guint i = 0; i < scene_length(lesson->scene); i++)
        owner =
            scene_object(lesson->scene, i)->source == place ? lesson_owner_of(lesson, i) : owner;
    return widget_get_style(GTK_WIDGET(self))->owners[owner];
}

static void show_row(EpureObjectList *self, GtkListBoxRow *row, const Element *object)
{
    GtkWidget *box = gtk_list_box_row_get_child(row);
    GtkLabel *label = GTK_LABEL(gtk_widget_get_first_child(box));
    const Colour colour = colour_of(self, place_of(self, row));
    g_autofree char *name = element_dup_name(object);
    g_autofree char *markup = g_markup_printf_escaped(
        "<span color='#%02x%02x%02x'>■</span>  %s", (guint)(colour.red * COLOUR_STEPS),
        (guint)(colour.green * COLOUR_STEPS), (guint)(colour.blue * COLOUR_STEPS), name);
    if (!g_str_equal(gtk_label_get_label(label), markup))
        gtk_label_set_markup(label, markup);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(gtk_widget_get_last_child(box)),
                                element_get_choice(object, "hidden") == 0);
    if (place_of(self, row) == epure_project_get_tools(self->project).object)
        gtk_list_box_select_row(self->list, row);
}

/* If the chosen object has gone, the nearest one before it takes its turn. */
static void keep_one_chosen(EpureObjectList *self)
{
    guint index = self->places->len;
    while (index > 1 && g_array_index(self->places, guint, index - 1) >
                            epure_project_get_tools(self->project).object)
        index--;
    if (index > 0)
        choose(self, g_array_index(self->places, guint, index - 1));
}

static void show_objects(EpureObjectList *self)
{
    const Element *document = epure_project_get_document(self->project);
    if (document == NULL)
        return;
    self->is_updating = true;
    g_array_set_size(self->places, 0);
    for (guint i = 0; i < element_count(document); i++) {
        if (!element_is_object(element_child(document, i)))
            continue;
        const int index = (int)g_array_append_val(self->places, i)->len - 1;
        if (gtk_list_box_get_row_at_index(self->list, index) == NULL)
            gtk_list_box_append(self->list, row_new(self));
        show_row(self, gtk_list_box_get_row_at_index(self->list, index),
                 element_child(document, i));
    }
    for (GtkListBoxRow *extra;
         (extra = gtk_list_box_get_row_at_index(self->list, (int)self->places->len)) != NULL;)
        gtk_list_box_remove(self->list, GTK_WIDGET(extra));
    self->is_updating = false;
    gtk_widget_set_visible(GTK_WIDGET(self), self->places->len > 0);
    keep_one_chosen(self);
}

void epure_object_list_set_project(EpureObjectList *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    follow_project(project, "document-changed", show_objects, self);
    follow_project(project, "lesson-changed", show_objects, self);
    follow_project(project, "tools-changed", show_objects, self);
}

static void epure_object_list_dispose(GObject *object)
{
    EpureObjectList *self = EPURE_OBJECT_LIST(object);
    self->is_updating = true;
    g_clear_object(&self->project);
    g_clear_pointer(&self->places, g_array_unref);
    G_OBJECT_CLASS(epure_object_list_parent_class)->dispose(object);
}

static void epure_object_list_class_init(EpureObjectListClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = epure_object_list_dispose;
}

static void epure_object_list_init(EpureObjectList *self)
{
    self->places = g_array_new(FALSE, FALSE, sizeof(guint));
    self->list = g_object_new(GTK_TYPE_LIST_BOX, "hexpand", TRUE, "css-classes",
                              (const char *const[]){"objects", "frame", NULL}, NULL);
    widget_set_name(GTK_WIDGET(self->list), _("Objects"));
    g_signal_connect_swapped(self->list, "row-selected", G_CALLBACK(on_row_selected), self);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->list));
}
