#include "app/epure-fields.h"

#include "app/choice-menu.h"
#include "edit/numbers.h"
#include "edit/properties.h"

#include <glib/gi18n.h>

enum {
    SPACING = 3,
    ENTRY_CHARS = 3,
    TITLE_CHARS = 13,
    LINES_PER_ROW = 3, /* the fields, a slider, and a message */
    COLUMNS = 3,       /* a title, the fields, and a button */
    SLIDER_STEPS = 100,
};

typedef struct {
    Property property;
    guint row;
    GtkWidget *control; /* an entry or a drop-down */
    GtkRange *slider;   /* of a parameter's value, or NULL */
    GtkLabel *message;
} Field;

struct _EpureFields {
    GtkGrid parent_instance;
    EpureProject *project;
    GArray *rows;   /* PropertyRow */
    GArray *fields; /* Field */
    /* Each keystroke is applied to the document as it was when the typing began. */
    GtkWidget *typed;
    Element *before_typing;
    GtkWidget *committing; /* the control whose edit is being committed */
    bool is_updating;
};

G_DEFINE_FINAL_TYPE(EpureFields, epure_fields, GTK_TYPE_GRID)

static const Field *field_of(EpureFields *self, gconstpointer widget)
{
    for (guint i = 0; i < self->fields->len; i++) {
        const Field *field = &g_array_index(self->fields, Field, i);
        if (field->control == widget || field->slider == widget)
            return field;
    }
    return NULL;
}

static void show_mistake(const Field *field, const GError *error)
{
    label_follow(field->message, error != NULL ? document_error_brief(error) : "");
    gtk_widget_set_visible(GTK_WIDGET(field->message), error != NULL);
    if (error != NULL)
        gtk_widget_add_css_class(field->control, "error");
    else
        gtk_widget_remove_css_class(field->control, "error");
}

static void forget_typing(EpureFields *self)
{
    self->typed = NULL;
    g_clear_pointer(&self->before_typing, element_free);
}

/* What is refused changes nothing, not even by the part of it that was typed first. */
static void apply_text(EpureFields *self, GtkWidget *control, const char *text)
{
    const Field *field = field_of(self, control);
    if (self->is_updating || field == NULL)
        return;
    if (self->typed != control) {
        forget_typing(self);
        self->typed = control;
        self->before_typing = element_copy(epure_project_get_document(self->project));
    }
    g_autoptr(Element) document = element_copy(self->before_typing);
    g_autoptr(GError) error = NULL;
    self->committing = control;
    gconstpointer gesture = GTK_IS_DROP_DOWN(control) ? NULL : control;
    const bool is_taken = property_set(document, &field->property, text, &error) &&
                          epure_project_edit(self->project, document, gesture, &error);
    if (!is_taken && gesture != NULL)
        epure_project_edit(self->project, self->before_typing, gesture, NULL);
    self->committing = NULL;
    if (gesture == NULL)
        forget_typing(self);
    if (field_of(self, control) != NULL)
        show_mistake(field_of(self, control), error);
}

static void on_typed(EpureFields *self, GtkWidget *entry)
{
    apply_text(self, entry, gtk_editable_get_text(GTK_EDITABLE(entry)));
}

static void show_choice(EpureFields *self, const Field *field)
{
    const Element *document = epure_project_get_document(self->project);
    g_auto(Choices) choices = property_choices(document, &field->property);
    g_autofree char *value = property_get(document, &field->property);
    choice_menu_show(GTK_DROP_DOWN(field->control), &choices, value);
}

/* The menu springs back from a refused choice, and offers what follows from one that was taken. */
static gboolean follow_choice(gpointer menu)
{
    EpureFields *self = EPURE_FIELDS(gtk_widget_get_ancestor(menu, EPURE_TYPE_FIELDS));
    if (self == NULL || self->project == NULL)
        return G_SOURCE_REMOVE;
    self->is_updating = true;
    show_choice(self, field_of(self, menu));
    self->is_updating = false;
    return G_SOURCE_REMOVE;
}

/* A choice may change the rows, so the menu is kept as it is until it has done with the click. */
static void on_chosen(EpureFields *self, GParamSpec *property, GtkWidget *menu)
{
    if (self->is_updating || field_of(self, menu) == NULL)
        return;
    g_autofree char *choice = g_strdup(choice_menu_get_value(GTK_DROP_DOWN(menu)));
    g_idle_add_full(G_PRIORITY_DEFAULT_IDLE, follow_choice, g_object_ref(menu), g_object_unref);
    apply_text(self, menu, choice);
}

static gboolean on_slid(EpureFields *self, GtkScrollType how, double value, GtkRange *slider)
{
    GtkAdjustment *range = gtk_range_get_adjustment(slider);
    const double step = gtk_adjustment_get_step_increment(range);
    g_autofree char *text =
        number_to_text(CLAMP(step * round(value / step), gtk_adjustment_get_lower(range),
                             gtk_adjustment_get_upper(range)));
    apply_text(self, GTK_WIDGET(slider), text);
    return TRUE;
}

static void end_gesture(EpureFields *self)
{
    forget_typing(self);
    if (self->project != NULL)
        epure_project_end_gesture(self->project);
}

static gboolean on_slider_event(EpureFields *self, GdkEvent *event)
{
    if (gdk_event_get_event_type(event) == GDK_BUTTON_PRESS ||
        gdk_event_get_event_type(event) == GDK_TOUCH_BEGIN)
        end_gesture(self);
    return FALSE;
}

static void on_entered(EpureFields *self)
{
    end_gesture(self);
    gtk_widget_child_focus(GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self))), GTK_DIR_TAB_FORWARD);
}

static void on_remove(EpureFields *self, GtkWidget *button)
{
    int line = 0;
    gtk_grid_query_child(GTK_GRID(self), button, NULL, &line, NULL, NULL);
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    properties_remove(document,
                      g_array_index(self->rows, PropertyRow, line / LINES_PER_ROW).removable);
    epure_project_commit(self->project, document, NULL);
}

static GtkWidget *control_new(EpureFields *self, const Property *property)
{
    if (property_is_choice(epure_project_get_document(self->project), property)) {
        GtkWidget *menu = choice_menu_new();
        g_signal_connect_swapped(menu, "notify::selected", G_CALLBACK(on_chosen), self);
        return menu;
    }
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", ENTRY_CHARS, "max-width-chars",
                                    ENTRY_CHARS, "enable-undo", FALSE, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(entry, "changed", G_CALLBACK(on_typed), self);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(on_entered), self);
    g_signal_connect_swapped(focus, "enter", G_CALLBACK(end_gesture), self);
    gtk_widget_add_controller(entry, focus);
    return entry;
}

static GtkRange *slider_new(EpureFields *self, int line)
{
    GtkWidget *slider = gtk_scale_new(GTK_ORIENTATION_HORIZONTAL, NULL);
    GtkEventController *events = gtk_event_controller_legacy_new();
    widget_set_accessible_label(slider, _("Value"));
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(events, "event", G_CALLBACK(on_slider_event), self);
    g_signal_connect_swapped(slider, "change-value", G_CALLBACK(on_slid), self);
    gtk_widget_add_controller(slider, events);
    gtk_grid_attach(GTK_GRID(self), slider, 0, line, COLUMNS, 1);
    return GTK_RANGE(slider);
}

static GtkWidget *add_label(EpureFields *self, const char *text, const char *style, int line,
                            int columns)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                     PANGO_WRAP_WORD_CHAR, "max-width-chars", TITLE_CHARS, NULL);
    if (style != NULL)
        gtk_widget_add_css_class(label, style);
    gtk_grid_attach(GTK_GRID(self), label, 0, line, columns, 1);
    return label;
}

static void add_controls(EpureFields *self, const PropertyRow *row, guint index)
{
    const int line = (int)index * LINES_PER_ROW;
    const bool is_parameter = row->properties[0].kind == PROPERTY_PARAMETER_NAME;
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "spacing", SPACING, "homogeneous", TRUE, "hexpand",
                                  TRUE, "valign", GTK_ALIGN_CENTER, NULL);
    GtkLabel *message = GTK_LABEL(add_label(self, "", "error", line + 2, COLUMNS));
    gtk_grid_attach(GTK_GRID(self), box, !is_parameter, line,
                    1 + is_parameter + (row->removable.depth == 0), 1);
    for (guint i = 0; i < row->count; i++) {
        const Property *property = &row->properties[i];
        const Field field = {*property, index, control_new(self, property),
                             is_parameter && i == 1 ? slider_new(self, line + 1) : NULL, message};
        widget_set_accessible_label(field.control, property->title);
        gtk_widget_set_tooltip_text(field.control, property->title);
        gtk_box_append(GTK_BOX(box), field.control);
        g_array_append_val(self->fields, field);
    }
}

static void add_row(EpureFields *self, guint index)
{
    const PropertyRow *row = &g_array_index(self->rows, PropertyRow, index);
    const int line = (int)index * LINES_PER_ROW;
    if (*row->title.text != '\0')
        gtk_label_set_width_chars(
            GTK_LABEL(add_label(self, row->title.text, row->count == 0 ? "heading" : NULL, line,
                                row->count == 0 ? 2 : 1)),
            TITLE_CHARS);
    if (row->count > 0)
        add_controls(self, row, index);
    if (row->removable.depth == 0)
        return;
    GtkWidget *button = icon_button_new("edit-delete-symbolic", _("Remove"));
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_remove), self);
    gtk_grid_attach(GTK_GRID(self), button, 2, line, 1, 1);
}

/* A slider runs from zero to about twice the value, and keeps that range while it is used. */
static void show_slider(EpureFields *self, GtkRange *slider, const char *text)
{
    double value = 0;
    gtk_widget_set_visible(GTK_WIDGET(slider), number_is_constant(text, &value));
    if (self->committing != GTK_WIDGET(slider)) {
        const double step = round_step_below(value != 0 ? 2 * fabs(value) / SLIDER_STEPS : 1);
        const double reach = step * MAX(SLIDER_STEPS, ceil(2 * fabs(value) / step));
        gtk_range_set_range(slider, value > 0 ? 0 : -reach, reach);
        gtk_range_set_increments(slider, step, reach / 10);
    }
    gtk_range_set_value(slider, value);
}

static void show_value(EpureFields *self, const Field *field)
{
    const Element *document = epure_project_get_document(self->project);
    g_autofree char *text = property_get(document, &field->property);
    if (field->slider != NULL)
        show_slider(self, field->slider, text);
    if (field->control == self->committing)
        return;
    show_mistake(field, NULL);
    if (GTK_IS_DROP_DOWN(field->control))
        show_choice(self, field);
    else
        editable_follow(GTK_EDITABLE(field->control), text);
}

/* A hidden row keeps its widgets, so that the entry which hides it keeps the keyboard. */
static void show_or_hide_row(EpureFields *self, guint index)
{
    for (int column = 0; column < COLUMNS; column++) {
        GtkWidget *child =
            gtk_grid_get_child_at(GTK_GRID(self), column, (int)index * LINES_PER_ROW);
        if (child != NULL)
            gtk_widget_set_visible(child, !g_array_index(self->rows, PropertyRow, index).is_hidden);
    }
}

static void make_rows(EpureFields *self)
{
    g_array_set_size(self->fields, 0);
    while (gtk_widget_get_first_child(GTK_WIDGET(self)) != NULL)
        gtk_grid_remove(GTK_GRID(self), gtk_widget_get_first_child(GTK_WIDGET(self)));
    for (guint i = 0; i < self->rows->len; i++)
        add_row(self, i);
}

void epure_fields_show(EpureFields *self, GArray *rows)
{
    g_autoptr(GArray) before = self->rows;
    self->rows = g_array_ref(rows);
    self->is_updating = true;
    if (self->committing == NULL)
        forget_typing(self);
    if (before == NULL || !properties_match(before, rows))
        make_rows(self);
    for (guint i = 0; i < rows->len; i++)
        show_or_hide_row(self, i);
    for (guint i = 0; i < self->fields->len; i++)
        show_value(self, &g_array_index(self->fields, Field, i));
    self->is_updating = false;
}

void epure_fields_focus(EpureFields *self, guint row)
{
    for (guint i = 0; i < self->fields->len; i++) {
        if (g_array_index(self->fields, Field, i).row >= row) {
            gtk_widget_grab_focus(g_array_index(self->fields, Field, i).control);
            return;
        }
    }
}

void epure_fields_set_project(EpureFields *self, EpureProject *project)
{
    g_set_object(&self->project, project);
}

static void epure_fields_dispose(GObject *object)
{
    EpureFields *self = EPURE_FIELDS(object);
    self->is_updating = true;
    forget_typing(self);
    g_clear_object(&self->project);
    g_clear_pointer(&self->rows, g_array_unref);
    G_OBJECT_CLASS(epure_fields_parent_class)->dispose(object);
}

static void epure_fields_finalize(GObject *object)
{
    g_array_unref(EPURE_FIELDS(object)->fields);
    G_OBJECT_CLASS(epure_fields_parent_class)->finalize(object);
}

static void epure_fields_class_init(EpureFieldsClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = epure_fields_dispose;
    G_OBJECT_CLASS(klass)->finalize = epure_fields_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "fields");
}

static void epure_fields_init(EpureFields *self)
{
    self->fields = g_array_new(FALSE, FALSE, sizeof(Field));
    gtk_grid_set_row_spacing(GTK_GRID(self), SPACING);
    gtk_grid_set_column_spacing(GTK_GRID(self), SPACING);
}
