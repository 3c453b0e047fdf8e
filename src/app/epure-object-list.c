#include "app/epure-object-list.h"

#include "document/cuts.h"
#include "document/evaluate.h"
#include "edit/cutters.h"
#include "edit/objects.h"

#include <glib/gi18n.h>

enum {
    COLOUR_STEPS = 255,
    MOST_WITHOUT_SCROLLING = 10, /* objects; a longer list scrolls, and can be searched */
    SCROLLING_HEIGHT = 190,      /* in pixels */
    SPACING = 3,
};

struct _EpureObjectList {
    GtkBox parent_instance;
    GtkWidget *search, *view;
    GtkScrolledWindow *scroller;
    GtkStringList *blanks; /* an item for each row; the rows read the document themselves */
    GtkSingleSelection *selection;
    GArray *places;   /* guint: of each row's object in the document */
    GPtrArray *items; /* the GtkListItems that have a row just now */
    EpureProject *project;
    bool is_updating;
};

G_DEFINE_FINAL_TYPE(EpureObjectList, epure_object_list, GTK_TYPE_BOX)

static const char PLACE_KEY[] = "epure-place";

static void choose(EpureObjectList *self, guint place)
{
    Tools tools = epure_project_get_tools(self->project);
    if (tools.object == place)
        return;
    tools.object = place;
    tools.pen = NO_PEN;
    epure_project_set_tools(self->project, tools);
}

static void on_row_selected(EpureObjectList *self)
{
    const guint row = gtk_single_selection_get_selected(self->selection);
    if (!self->is_updating && row < self->places->len)
        choose(self, g_array_index(self->places, guint, row));
}

static void on_shown_toggled(EpureObjectList *self, GtkCheckButton *shown)
{
    if (self->is_updating)
        return;
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    objects_set_hidden(document, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(shown), PLACE_KEY)),
                       !gtk_check_button_get_active(shown));
    epure_project_commit(self->project, document, NULL);
}

static void set_up_row(EpureObjectList *self, GtkListItem *item)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    GtkWidget *shown =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "tooltip-text", _("Show the object"), NULL);
    widget_set_accessible_label(shown, _("Show the object"));
    g_signal_connect_swapped(shown, "toggled", G_CALLBACK(on_shown_toggled), self);
    gtk_box_append(GTK_BOX(row), g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE,
                                              "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    gtk_box_append(GTK_BOX(row), shown);
    gtk_list_item_set_child(item, row);
}

static Colour colour_of(EpureObjectList *self, guint place)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const Style *style = widget_get_style(GTK_WIDGET(self));
    for (guint i = 0; i < scene_length(lesson->scene); i++)
        if (scene_object(lesson->scene, i)->source == place)
            return style->owners[lesson_owner_of(lesson, i)];
    return style->owners[OWNER_BACKGROUND];
}

/* An object that cuts is no material, so its square is hollow. */
static char *dup_markup(EpureObjectList *self, guint place)
{
    const Element *document = epure_project_get_document(self->project);
    const Element *object = element_child(document, place);
    const bool cuts = element_may_cut(object) && *cutters_get(document, object) != '\0';
    const Colour colour = colour_of(self, place);
    g_autofree char *name = element_dup_name(object);
    return g_markup_printf_escaped("<span color='#%02x%02x%02x'>%s</span>  %s",
                                   (guint)(colour.red * COLOUR_STEPS),
                                   (guint)(colour.green * COLOUR_STEPS),
                                   (guint)(colour.blue * COLOUR_STEPS), cuts ? "□" : "■", name);
}

static void show_row(EpureObjectList *self, GtkListItem *item)
{
    if (gtk_list_item_get_position(item) >= self->places->len)
        return;
    const guint place = g_array_index(self->places, guint, gtk_list_item_get_position(item));
    const Element *object = element_child(epure_project_get_document(self->project), place);
    GtkLabel *label = GTK_LABEL(gtk_widget_get_first_child(gtk_list_item_get_child(item)));
    GtkWidget *shown = gtk_widget_get_last_child(gtk_list_item_get_child(item));
    g_autofree char *markup = dup_markup(self, place);
    if (!g_str_equal(gtk_label_get_label(label), markup))
        gtk_label_set_markup(label, markup);
    g_object_set_data(G_OBJECT(shown), PLACE_KEY, GUINT_TO_POINTER(place));
    g_signal_handlers_block_by_func(shown, on_shown_toggled, self);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(shown), element_get_choice(object, "hidden") == 0);
    g_signal_handlers_unblock_by_func(shown, on_shown_toggled, self);
}

static void bind_row(EpureObjectList *self, GtkListItem *item)
{
    g_ptr_array_add(self->items, item);
    show_row(self, item);
}

static void unbind_row(EpureObjectList *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->items, item);
}

static bool is_sought(EpureObjectList *self, const Element *object)
{
    const char *words = gtk_editable_get_text(GTK_EDITABLE(self->search));
    if (*words == '\0' || !gtk_widget_get_visible(self->search))
        return true;
    g_autofree char *name = element_dup_name(object);
    return g_str_match_string(words, name, TRUE);
}

static guint count_objects(const Element *document)
{
    guint count = 0;
    for (guint i = 0; i < element_count(document); i++)
        count += element_is_object(element_child(document, i));
    return count;
}

static void fit_to_count(EpureObjectList *self, guint count)
{
    const bool is_long = count > MOST_WITHOUT_SCROLLING;
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
    gtk_widget_set_visible(self->search, is_long);
    gtk_scrolled_window_set_policy(self->scroller, GTK_POLICY_NEVER,
                                   is_long ? GTK_POLICY_AUTOMATIC : GTK_POLICY_NEVER);
    gtk_scrolled_window_set_min_content_height(self->scroller, is_long ? SCROLLING_HEIGHT : -1);
}

static void list_objects(EpureObjectList *self, const Element *document)
{
    const guint before = self->places->len;
    g_array_set_size(self->places, 0);
    for (guint i = 0; i < element_count(document); i++)
        if (element_is_object(element_child(document, i)) &&
            is_sought(self, element_child(document, i)))
            g_array_append_val(self->places, i);
    const guint kept = MIN(before, self->places->len);
    g_autofree const char **added = g_new0(const char *, self->places->len - kept + 1);
    for (guint i = kept; i < self->places->len; i++)
        added[i - kept] = "";
    gtk_string_list_splice(self->blanks, kept, before - kept, added);
}

static void select_chosen(EpureObjectList *self)
{
    guint row = GTK_INVALID_LIST_POSITION;
    for (guint i = 0; i < self->places->len; i++)
        if (g_array_index(self->places, guint, i) == epure_project_get_tools(self->project).object)
            row = i;
    if (row == gtk_single_selection_get_selected(self->selection))
        return;
    gtk_single_selection_set_selected(self->selection, row);
    if (row != GTK_INVALID_LIST_POSITION)
        gtk_widget_activate_action(self->view, "list.scroll-to-item", "u", row);
}

/* If the chosen object has gone, the nearest one before it takes its turn, or else the first. */
static void keep_one_chosen(EpureObjectList *self, const Element *document)
{
    const guint chosen = epure_project_get_tools(self->project).object;
    guint heir = G_MAXUINT;
    for (guint i = 0; i < element_count(document); i++)
        if (element_is_object(element_child(document, i)) && (i <= chosen || heir == G_MAXUINT))
            heir = i;
    if (heir != G_MAXUINT)
        choose(self, heir);
}

static void show_objects(EpureObjectList *self)
{
    const Element *document =
        self->project != NULL ? epure_project_get_document(self->project) : NULL;
    if (document == NULL)
        return;
    self->is_updating = true;
    fit_to_count(self, count_objects(document));
    list_objects(self, document);
    for (guint i = 0; i < self->items->len; i++)
        show_row(self, g_ptr_array_index(self->items, i));
    select_chosen(self);
    self->is_updating = false;
    keep_one_chosen(self, document);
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
    g_array_set_size(self->places, 0);
    g_clear_object(&self->project);
    G_OBJECT_CLASS(epure_object_list_parent_class)->dispose(object);
}

static void epure_object_list_finalize(GObject *object)
{
    g_array_unref(EPURE_OBJECT_LIST(object)->places);
    g_ptr_array_unref(EPURE_OBJECT_LIST(object)->items);
    G_OBJECT_CLASS(epure_object_list_parent_class)->finalize(object);
}

static void epure_object_list_class_init(EpureObjectListClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = epure_object_list_dispose;
    G_OBJECT_CLASS(klass)->finalize = epure_object_list_finalize;
}

static GtkWidget *view_new(EpureObjectList *self)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect_object(factory, "setup", G_CALLBACK(set_up_row), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(factory, "bind", G_CALLBACK(bind_row), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(factory, "unbind", G_CALLBACK(unbind_row), self, G_CONNECT_SWAPPED);
    self->blanks = gtk_string_list_new(NULL);
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->blanks));
    gtk_single_selection_set_autoselect(self->selection, FALSE);
    g_signal_connect_object(self->selection, "selection-changed", G_CALLBACK(on_row_selected), self,
                            G_CONNECT_SWAPPED);
    GtkWidget *view = gtk_list_view_new(GTK_SELECTION_MODEL(self->selection), factory);
    gtk_widget_add_css_class(view, "objects");
    widget_set_accessible_label(view, _("Objects"));
    return view;
}

static void epure_object_list_init(EpureObjectList *self)
{
    self->places = g_array_new(FALSE, FALSE, sizeof(guint));
    self->items = g_ptr_array_new();
    self->view = view_new(self);
    self->search = g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", _("Find an object"),
                                "visible", FALSE, NULL);
    widget_set_accessible_label(self->search, _("Find an object"));
    g_signal_connect_swapped(self->search, "search-changed", G_CALLBACK(show_objects), self);
    g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", SPACING, NULL);
    gtk_box_append(GTK_BOX(self), self->search);
    self->scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "has-frame", TRUE, "overlay-scrolling",
                                  FALSE, "child", self->view, NULL);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->scroller));
}
