#include "app/epure-form.h"

#include "app/choice-menu.h"
#include "edit/cutters.h"

#include <glib/gi18n.h>

enum {
    SPACING = 6,
    ENTRY_CHARS = 8,
};

struct _EpureForm {
    GtkGrid parent_instance;
    EpureProject *project;
    ElementKind kind;
    GtkWidget *controls[MAX_FIELDS]; /* NULL for a field that the user never sees */
    bool is_updating;
};

G_DEFINE_FINAL_TYPE(EpureForm, epure_form, GTK_TYPE_GRID)

static const FieldSpec *spec_of(EpureForm *self, int index)
{
    return &schema_element(self->kind)->fields[index];
}

static void read_control(EpureForm *self, int index, Element *element)
{
    GtkWidget *control = self->controls[index];
    const FieldSpec *field = spec_of(self, index);
    if (GTK_IS_CHECK_BUTTON(control)) {
        element_set_choice(element, field->name,
                           gtk_check_button_get_active(GTK_CHECK_BUTTON(control)));
        return;
    }
    const char *text = GTK_IS_DROP_DOWN(control) ? choice_menu_get_value(GTK_DROP_DOWN(control))
                                                 : gtk_editable_get_text(GTK_EDITABLE(control));
    element_set(element, field->name, *text != '\0' ? text : NULL);
}

static void on_control_changed(GtkWidget *control, GParamSpec *property, EpureForm *self)
{
    for (int i = 0; i < MAX_FIELDS && !self->is_updating; i++) {
        if (self->controls[i] != control)
            continue;
        g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
        if (g_str_equal(spec_of(self, i)->name, "shown"))
            cutters_rewrite_shown(document);
        read_control(self, i, document_ensure(document, self->kind));
        epure_project_edit(self->project, document, GTK_IS_ENTRY(control) ? control : NULL, NULL);
    }
}

static Choices offer_developable(const Scene *scene)
{
    Choices choices = choices_new();
    choices_add(&choices, "", _("Automatic"));
    for (guint i = 0; i < scene_length(scene); i++) {
        const Object *object = scene_object(scene, i);
        if (object_ruling(object) != NULL)
            choices_add(&choices, object->id, object->name);
    }
    return choices;
}

static void show_choice(EpureForm *self, int index, const char *value)
{
    const FieldSpec *field = spec_of(self, index);
    g_auto(Choices) choices =
        field->type == FIELD_CHOICE
            ? choices_of_field(field)
            : offer_developable(epure_project_get_lesson(self->project)->scene);
    choice_menu_show(GTK_DROP_DOWN(self->controls[index]), &choices, value);
}

static void on_lesson_changed(EpureForm *self)
{
    g_autoptr(Element) element =
        document_dup_settings(epure_project_get_document(self->project), self->kind);
    self->is_updating = true;
    for (int i = 0; i < MAX_FIELDS; i++) {
        GtkWidget *control = self->controls[i];
        const FieldSpec *field = spec_of(self, i);
        if (control == NULL)
            continue;
        if (GTK_IS_CHECK_BUTTON(control))
            gtk_check_button_set_active(GTK_CHECK_BUTTON(control),
                                        element_get_choice(element, field->name));
        else if (GTK_IS_DROP_DOWN(control))
            show_choice(self, i, element_get(element, field->name));
        else
            editable_follow(GTK_EDITABLE(control), element_get(element, field->name));
    }
    self->is_updating = false;
}

static GtkWidget *control_new(EpureForm *self, const FieldSpec *field)
{
    if (field->type == FIELD_SURFACE || field->choice_titles != NULL)
        return choice_menu_new();
    if (field->type == FIELD_CHOICE)
        return gtk_check_button_new_with_label(_(field->title));
    return g_object_new(GTK_TYPE_ENTRY, "width-chars", ENTRY_CHARS, "max-width-chars", ENTRY_CHARS,
                        "placeholder-text", self->kind != ELEMENT_BLOCK ? _("Automatic") : NULL,
                        NULL);
}

static const char *change_signal_of(GtkWidget *control)
{
    if (GTK_IS_CHECK_BUTTON(control))
        return "notify::active";
    return GTK_IS_ENTRY(control) ? "notify::text" : "notify::selected";
}

static void add_row(EpureForm *self, int index)
{
    const FieldSpec *field = spec_of(self, index);
    GtkWidget *control = self->controls[index] = control_new(self, field);
    const bool is_switch = GTK_IS_CHECK_BUTTON(control);
    gtk_widget_set_hexpand(control, TRUE);
    gtk_grid_attach(GTK_GRID(self), control, is_switch ? 0 : 1, index, is_switch ? 2 : 1, 1);
    g_signal_connect(control, change_signal_of(control), G_CALLBACK(on_control_changed), self);
    if (is_switch)
        return;
    gtk_grid_attach(GTK_GRID(self),
                    g_object_new(GTK_TYPE_LABEL, "label", _(field->title), "xalign", 0.0, "wrap",
                                 TRUE, "mnemonic-widget", control, NULL),
                    0, index, 1, 1);
    widget_set_accessible_label(control, _(field->title));
}

GtkWidget *epure_form_new(EpureProject *project, ElementKind kind)
{
    EpureForm *self =
        g_object_new(EPURE_TYPE_FORM, "row-spacing", SPACING / 2, "column-spacing", SPACING, NULL);
    self->project = g_object_ref(project);
    self->kind = kind;
    for (int i = 0; i < schema_count_fields(kind); i++)
        if (spec_of(self, i)->title != NULL)
            add_row(self, i);
    follow_project(project, "lesson-changed", on_lesson_changed, self);
    return GTK_WIDGET(self);
}

static void epure_form_dispose(GObject *object)
{
    EpureForm *self = EPURE_FORM(object);
    self->is_updating = true;
    g_clear_object(&self->project);
    G_OBJECT_CLASS(epure_form_parent_class)->dispose(object);
}

static void epure_form_class_init(EpureFormClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = epure_form_dispose;
}

static void epure_form_init(EpureForm *self)
{
    self->is_updating = true;
}
