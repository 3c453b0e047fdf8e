/* The window's three modes, their settings, and the space view beside them. */
#include "app/epure-form.h"
#include "app/epure-note-list.h"
#include "app/epure-window-private.h"

#include <glib/gi18n.h>

static const char *const MODE_NAMES[] = {
    [MODE_CONSTRUCTION] = "construction", [MODE_SHEET] = "sheet", [MODE_PATTERN] = "pattern"};

static void on_view_changed(EpureWindow *self)
{
    const ViewSettings *view = epure_project_get_view(self->project);
    epure_window_set_state(self, "mode", g_variant_new_string(MODE_NAMES[view->mode]));
    epure_window_set_state(self, "perspective", g_variant_new_boolean(view->space.is_perspective));
    gtk_stack_set_visible_child_name(self->modes, MODE_NAMES[view->mode]);
    gtk_widget_set_visible(GTK_WIDGET(self->controls), view->mode == MODE_CONSTRUCTION);
}

static void on_mode_chosen(GSimpleAction *action, GVariant *name, gpointer window)
{
    for (Mode mode = 0; mode < G_N_ELEMENTS(MODE_NAMES); mode++)
        if (g_str_equal(MODE_NAMES[mode], g_variant_get_string(name, NULL)))
            epure_project_set_mode(EPURE_WINDOW(window)->project, mode);
}

static void on_perspective_toggled(GSimpleAction *action, GVariant *state, gpointer window)
{
    EpureProject *project = EPURE_WINDOW(window)->project;
    SpaceSettings space = epure_project_get_view(project)->space;
    space.is_perspective = g_variant_get_boolean(state);
    epure_project_set_space(project, space);
}

static void assign_canvases(EpureWindow *self)
{
    epure_canvas_set_role(self->canvas, false, self->is_swapped);
    epure_canvas_set_role(self->inset, true, !self->is_swapped);
}

void epure_window_swap_views(EpureWindow *self)
{
    self->is_swapped = !self->is_swapped;
    assign_canvases(self);
    epure_window_update_actions(self);
}

void epure_window_reset_sheet(EpureWindow *self)
{
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    Element *sheet = element_find(document, ELEMENT_SHEET);
    if (sheet == NULL)
        return;
    element_remove_all(sheet, ELEMENT_PLACE);
    element_remove_all(sheet, ELEMENT_DIMENSION);
    epure_project_commit(self->project, document, NULL);
}

static void add_section(GtkBox *box, const char *title, GtkWidget *content)
{
    GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL);
    gtk_widget_add_css_class(heading, "heading");
    gtk_box_append(box, heading);
    gtk_box_append(box, content);
}

static void add_form(EpureWindow *self, GtkBox *box, ElementKind kind)
{
    add_section(box, _(schema_element(kind)->title), epure_form_new(self->project, kind));
}

void epure_window_add_modes(EpureWindow *self)
{
    static const GActionEntry actions[] = {
        {.name = "mode",
         .parameter_type = "s",
         .state = "'construction'",
         .change_state = on_mode_chosen},
        {.name = "perspective", .state = "false", .change_state = on_perspective_toggled},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    epure_canvas_set_project(self->inset, self->project);
    assign_canvases(self);
    add_form(self, self->object_forms, ELEMENT_BODIES);
    add_form(self, self->sheet_forms, ELEMENT_SHEET);
    add_form(self, self->sheet_forms, ELEMENT_BODIES);
    add_form(self, self->sheet_forms, ELEMENT_BLOCK);
    add_section(self->sheet_forms, _("Notes"), epure_note_list_new(self->project));
    add_form(self, self->pattern_forms, ELEMENT_PATTERN);
    add_form(self, self->pattern_forms, ELEMENT_BODIES);
    follow_project(self->project, "view-changed", on_view_changed, self);
}
