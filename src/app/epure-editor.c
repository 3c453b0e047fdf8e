#include "app/epure-editor.h"

#include "app/epure-fields.h"
#include "app/epure-object-list.h"
#include "app/preferences.h"
#include "document/evaluate.h"
#include "edit/chain.h"
#include "edit/corners.h"
#include "edit/joins.h"
#include "edit/objects.h"
#include "edit/presets.h"
#include "edit/properties.h"

#include <glib/gi18n.h>

struct _EpureEditor {
    GtkBox parent_instance;
    EpureObjectList *list;
    EpureFields *object, *parameters, *document;
    GtkWidget *meridian_tools, *add_join, *add_corner, *free_corners, *welcome;
    GtkCheckButton *diameters;
    GMenu *add_menu;
    GSimpleActionGroup *actions;
    EpureProject *project;
    guint focus_idle;
};

G_DEFINE_FINAL_TYPE(EpureEditor, epure_editor, GTK_TYPE_BOX)

static guint chosen(EpureEditor *self)
{
    return epure_project_get_tools(self->project).object;
}

static GSimpleAction *action_named(EpureEditor *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

static void show_buttons(EpureEditor *self, const Element *document, bool has_object)
{
    const PolygonForm form = corners_form_at(document, chosen(self));
    Path meridian;
    gtk_widget_set_visible(self->meridian_tools,
                           chain_of_object(document, chosen(self), &meridian));
    gtk_widget_set_visible(self->add_join,
                           has_object &&
                               element_child(document, chosen(self))->kind == ELEMENT_COMPOUND);
    gtk_widget_set_visible(self->add_corner, form == POLYGON_FREE);
    gtk_widget_set_visible(self->free_corners,
                           form == POLYGON_REGULAR || form == POLYGON_RECTANGLE);
    gtk_widget_set_visible(self->welcome, !has_object);
    g_simple_action_set_enabled(action_named(self, "duplicate"), has_object);
    g_simple_action_set_enabled(action_named(self, "delete"), has_object);
}

static void show_fields(EpureEditor *self)
{
    const Element *document =
        self->project != NULL ? epure_project_get_document(self->project) : NULL;
    if (document == NULL)
        return;
    g_autoptr(GArray) object =
        properties_of_object(document, chosen(self), gtk_check_button_get_active(self->diameters));
    g_autoptr(GArray) parameters = properties_of_parameters(document);
    g_autoptr(GArray) general = properties_of_document();
    const ElementKind pen = epure_project_get_tools(self->project).pen;
    epure_fields_show(self->object, object);
    epure_fields_show(self->parameters, parameters);
    epure_fields_show(self->document, general);
    show_buttons(self, document, object->len > 0);
    g_simple_action_set_state(action_named(self, "pen"),
                              g_variant_new_string(schema_element(pen)->tag));
}

static void on_diameters_toggled(EpureEditor *self)
{
    if (self->project != NULL)
        preferences_set_number("diameters", gtk_check_button_get_active(self->diameters));
    show_fields(self);
}

/* After the menu has closed and handed the keyboard back. */
static gboolean focus_first_size(gpointer data)
{
    EpureEditor *self = data;
    self->focus_idle = 0;
    epure_fields_focus(self->object, 1);
    return G_SOURCE_REMOVE;
}

/* A new object is best seen in the finished drawing. */
static void commit_new_object(EpureEditor *self, const Element *document, guint place, bool draws)
{
    Tools tools = epure_project_get_tools(self->project);
    epure_project_commit(self->project, document, LAST_STEP);
    tools.object = place;
    tools.pen = draws ? ELEMENT_SEGMENT : NO_PEN;
    tools.fresh_clicks = draws ? 2 : 0;
    epure_project_set_tools(self->project, tools);
    if (!draws && self->focus_idle == 0)
        self->focus_idle = g_idle_add(focus_first_size, self);
}

static Element *dup_document(EpureEditor *self)
{
    const Element *document = epure_project_get_document(self->project);
    return document != NULL ? element_copy(document) : NULL;
}

static void on_add(GSimpleAction *action, GVariant *name, gpointer editor)
{
    const Preset *preset = preset_find(g_variant_get_string(name, NULL));
    g_autoptr(Element) document = dup_document(editor);
    if (preset != NULL && document != NULL)
        commit_new_object(editor, document, preset_add(preset, document),
                          g_str_equal(preset->name, "drawn"));
}

static void on_duplicate(GSimpleAction *action, GVariant *unused, gpointer editor)
{
    g_autoptr(Element) document = dup_document(editor);
    commit_new_object(editor, document, objects_duplicate(document, chosen(editor)), false);
}

static void on_delete(GSimpleAction *action, GVariant *unused, gpointer editor)
{
    g_autoptr(Element) document = dup_document(editor);
    objects_remove(document, chosen(editor));
    epure_project_commit(EPURE_EDITOR(editor)->project, document, NULL);
}

static void on_add_parameter(GSimpleAction *action, GVariant *unused, gpointer editor)
{
    EpureEditor *self = editor;
    g_autoptr(Element) document = dup_document(self);
    if (document == NULL)
        return;
    parameters_add(document);
    epure_project_commit(self->project, document, NULL);
    g_autoptr(GArray) rows = properties_of_parameters(document);
    epure_fields_focus(self->parameters, rows->len - 1);
}

static void on_add_piece(GSimpleAction *action, GVariant *tag, gpointer editor)
{
    g_autoptr(Element) document = dup_document(editor);
    ElementKind kind = ELEMENT_SEGMENT;
    Path meridian;
    if (!schema_find_child(ELEMENT_MERIDIAN, g_variant_get_string(tag, NULL), &kind) ||
        !chain_of_object(document, chosen(editor), &meridian))
        return;
    chain_extend(document, meridian, kind, chain_suggest(document, meridian));
    epure_project_commit(EPURE_EDITOR(editor)->project, document, NULL);
}

static void on_add_join(GSimpleAction *action, GVariant *unused, gpointer editor)
{
    g_autoptr(Element) document = dup_document(editor);
    if (joins_add(document, chosen(editor)))
        epure_project_commit(EPURE_EDITOR(editor)->project, document, NULL);
    else
        window_complain(GTK_WINDOW(gtk_widget_get_root(editor)),
                        _("The base has no room for another segment"),
                        _("Make one of the segments smaller, or remove one."));
}

static void on_add_corner(GSimpleAction *action, GVariant *unused, gpointer editor)
{
    g_autoptr(Element) document = dup_document(editor);
    corners_add(document, chosen(editor));
    epure_project_commit(EPURE_EDITOR(editor)->project, document, NULL);
}

static void on_free_corners(GSimpleAction *action, GVariant *unused, gpointer editor)
{
    g_autoptr(Element) document = dup_document(editor);
    corners_set_free(document, chosen(editor));
    epure_project_commit(EPURE_EDITOR(editor)->project, document, NULL);
}

/* The pen that is in hand is put down again. */
static void on_pen(GSimpleAction *action, GVariant *tag, gpointer editor)
{
    EpureEditor *self = editor;
    Tools tools = epure_project_get_tools(self->project);
    ElementKind kind = ELEMENT_SEGMENT;
    if (tools.pen == NO_PEN)
        tools.fresh_clicks = 0;
    if (schema_find_child(ELEMENT_MERIDIAN, g_variant_get_string(tag, NULL), &kind) &&
        kind != tools.pen)
        tools.pen = kind;
    else
        tools.pen = NO_PEN;
    epure_project_set_tools(self->project, tools);
}

static GMenuModel *preset_menu_new(PresetGroup group)
{
    GMenu *menu = g_menu_new();
    for (guint i = 0; preset_at(i) != NULL; i++)
        if (preset_at(i)->group == group)
            g_menu_append(menu, _(preset_at(i)->title),
                          phrase_printf("editor.add::%s", preset_at(i)->name).text);
    if (group == PRESET_GROUP_MERIDIAN) {
        g_menu_append(menu, _("Meridian from the Clipboard"), "win.paste-profile(false)");
        g_menu_append(menu, _("Meridian from a Table…"), "win.import-profile(false)");
    }
    return G_MENU_MODEL(menu);
}

static void fill_add_menu(GMenu *menu)
{
    static const char *const submenus[N_PRESET_GROUPS] = {[PRESET_GROUP_SOLID] = N_("More Bodies"),
                                                          [PRESET_GROUP_CURVED] =
                                                              N_("More Curved Surfaces")};
    for (PresetGroup group = 0; group < N_PRESET_GROUPS; group++) {
        g_autoptr(GMenuModel) presets = preset_menu_new(group);
        if (submenus[group] != NULL)
            g_menu_append_submenu(menu, _(submenus[group]), presets);
        else
            g_menu_append_section(menu, group == PRESET_GROUP_TOPICS ? _("Further topics") : NULL,
                                  presets);
    }
}

void epure_editor_set_project(EpureEditor *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    epure_object_list_set_project(self->list, project);
    epure_fields_set_project(self->object, project);
    epure_fields_set_project(self->parameters, project);
    epure_fields_set_project(self->document, project);
    follow_project(project, "document-changed", show_fields, self);
    follow_project(project, "tools-changed", show_fields, self);
}

static void epure_editor_dispose(GObject *object)
{
    EpureEditor *self = EPURE_EDITOR(object);
    g_clear_handle_id(&self->focus_idle, g_source_remove);
    g_clear_object(&self->project);
    g_clear_object(&self->actions);
    G_OBJECT_CLASS(epure_editor_parent_class)->dispose(object);
}

static void epure_editor_class_init(EpureEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = epure_editor_dispose;
    g_type_ensure(EPURE_TYPE_FIELDS);
    g_type_ensure(EPURE_TYPE_OBJECT_LIST);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/ui/editor.ui");
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, list);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, object);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, parameters);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, document);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, meridian_tools);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, add_join);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, add_corner);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, free_corners);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, welcome);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, diameters);
    gtk_widget_class_bind_template_child(widget_class, EpureEditor, add_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_diameters_toggled);
}

static void epure_editor_init(EpureEditor *self)
{
    static const GActionEntry actions[] = {
        {.name = "add", .activate = on_add, .parameter_type = "s"},
        {.name = "duplicate", .activate = on_duplicate},
        {.name = "delete", .activate = on_delete},
        {.name = "add-parameter", .activate = on_add_parameter},
        {.name = "add-piece", .activate = on_add_piece, .parameter_type = "s"},
        {.name = "add-join", .activate = on_add_join},
        {.name = "add-corner", .activate = on_add_corner},
        {.name = "free-corners", .activate = on_free_corners},
        {.name = "pen", .activate = on_pen, .parameter_type = "s", .state = "''"},
    };
    gtk_widget_init_template(GTK_WIDGET(self));
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), actions, G_N_ELEMENTS(actions),
                                    self);
    g_simple_action_set_enabled(action_named(self, "duplicate"), FALSE);
    g_simple_action_set_enabled(action_named(self, "delete"), FALSE);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "editor", G_ACTION_GROUP(self->actions));
    gtk_check_button_set_active(self->diameters, preferences_get_number("diameters", 1) != 0);
    fill_add_menu(self->add_menu);
}
