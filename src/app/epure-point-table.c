#include "app/epure-point-table.h"

#include "app/epure-point-row.h"
#include "geometry/polyline.h"

#include <glib/gi18n.h>
#include <string.h>

struct _EpurePointTable {
    GtkBox parent_instance;
    GtkColumnView *view;
    GtkDropDown *scope;
    GtkWidget *empty;
    GListStore *store;
    GtkSelectionModel *rows; /* sorted; the view owns it */
    EpureProject *project;
    bool is_updating; /* the rows are following the project, or the project the rows */
};

G_DEFINE_FINAL_TYPE(EpurePointTable, epure_point_table, GTK_TYPE_BOX)

static const char COLUMN_KEY[] = "epure-column";

static guint count_rows(EpurePointTable *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->rows));
}

static LessonPoint point_at(EpurePointTable *self, guint position)
{
    g_autoptr(EpurePointRow) row = g_list_model_get_item(G_LIST_MODEL(self->rows), position);
    return *epure_point_row_get_point(row);
}

static bool holds(const GArray *points, Vec3 point)
{
    for (guint i = 0; i < points->len; i++)
        if (vec3_distance(polyline_point(points, i), point) == 0)
            return true;
    return false;
}

static void on_rows_selected(EpurePointTable *self)
{
    if (self->is_updating)
        return;
    g_autoptr(GArray) points = polyline_new();
    for (guint i = 0; i < count_rows(self); i++) {
        const Vec3 point = point_at(self, i).point;
        if (gtk_selection_model_is_selected(self->rows, i))
            g_array_append_val(points, point);
    }
    self->is_updating = true;
    epure_project_select(self->project, points);
    self->is_updating = false;
}

/* GTK 4.8 offers scrolling only as an action of the list inside the column view. */
static void scroll_to(EpurePointTable *self, guint position)
{
    GtkWidget *list = gtk_widget_get_last_child(GTK_WIDGET(self->view));
    if (GTK_IS_LIST_VIEW(list))
        gtk_widget_activate_action(list, "list.scroll-to-item", "u", position);
}

static void on_points_selected(EpurePointTable *self)
{
    if (self->is_updating)
        return;
    const GArray *selection = epure_project_get_selection(self->project);
    g_autoptr(GtkBitset) selected = gtk_bitset_new_empty();
    g_autoptr(GtkBitset) all = gtk_bitset_new_range(0, count_rows(self));
    for (guint i = 0; i < count_rows(self); i++)
        if (holds(selection, point_at(self, i).point))
            gtk_bitset_add(selected, i);
    self->is_updating = true;
    gtk_selection_model_set_selection(self->rows, selected, all);
    self->is_updating = false;
    if (!gtk_bitset_is_empty(selected))
        scroll_to(self, gtk_bitset_get_minimum(selected));
}

/* Returns how many of the points the rows there are can take. */
static guint reuse_rows(EpurePointTable *self, const GArray *points, int decimals)
{
    const guint count = MIN(points->len, g_list_model_get_n_items(G_LIST_MODEL(self->store)));
    for (guint i = 0; i < count; i++) {
        g_autoptr(EpurePointRow) row = g_list_model_get_item(G_LIST_MODEL(self->store), i);
        epure_point_row_set_point(row, &g_array_index(points, LessonPoint, i), decimals);
    }
    gtk_sorter_changed(gtk_column_view_get_sorter(self->view), GTK_SORTER_CHANGE_DIFFERENT);
    return count;
}

/* A selected point that is no longer listed is no longer selected. */
static void fill(EpurePointTable *self)
{
    const int decimals = epure_project_get_lesson(self->project)->decimals;
    g_autoptr(GArray) points = epure_project_dup_points(self->project);
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_object_unref);
    self->is_updating = true;
    const guint kept = reuse_rows(self, points, decimals);
    for (guint i = kept; i < points->len; i++)
        g_ptr_array_add(rows,
                        epure_point_row_new(&g_array_index(points, LessonPoint, i), decimals));
    g_list_store_splice(self->store, kept,
                        g_list_model_get_n_items(G_LIST_MODEL(self->store)) - kept, rows->pdata,
                        rows->len);
    self->is_updating = false;
    gtk_widget_set_visible(self->empty, points->len == 0);
    if (kept > 0 && rows->len > 0 && !epure_project_get_lists_curve(self->project))
        scroll_to(self, points->len - 1);
    on_points_selected(self);
    on_rows_selected(self);
}

static GtkColumnViewColumn *dup_column(EpurePointTable *self, PointColumn column)
{
    return g_list_model_get_item(gtk_column_view_get_columns(self->view), column);
}

static void on_lesson_changed(EpurePointTable *self)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    g_autoptr(GtkColumnViewColumn) measure = dup_column(self, COLUMN_MEASURE);
    gtk_column_view_column_set_title(measure, lesson->symbol);
    gtk_column_view_column_set_visible(measure, lesson_has_sweep(lesson) &&
                                                    strpbrk(lesson->symbol, "xyz") == NULL);
}

static void on_scope_changed(EpurePointTable *self)
{
    epure_project_set_lists_curve(self->project, gtk_drop_down_get_selected(self->scope) == 1);
    fill(self);
}

GArray *epure_point_table_dup_points(EpurePointTable *self)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(LessonPoint));
    for (guint i = 0; i < count_rows(self); i++) {
        const LessonPoint point = point_at(self, i);
        g_array_append_val(points, point);
    }
    return points;
}

void epure_point_table_copy(EpurePointTable *self)
{
    g_autoptr(GtkBitset) selected = gtk_selection_model_get_selection(self->rows);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < count_rows(self); i++) {
        g_autoptr(EpurePointRow) row = g_list_model_get_item(G_LIST_MODEL(self->rows), i);
        if (!gtk_bitset_is_empty(selected) && !gtk_bitset_contains(selected, i))
            continue;
        for (PointColumn column = 0; column < N_COLUMNS; column++)
            g_string_append_printf(text, "%s%c", epure_point_row_get_text(row, column).text,
                                   column + 1 < N_COLUMNS ? '\t' : '\n');
    }
    g_string_replace(text, "−", "-", 0); /* the minus that spreadsheets read */
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text->str);
}

static void set_up_cell(GtkSignalListItemFactory *factory, GtkListItem *item, gpointer column)
{
    const bool is_numeric = point_column_is_numeric(GPOINTER_TO_UINT(column));
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", is_numeric ? 1.0 : 0.0, NULL);
    if (GPOINTER_TO_UINT(column) == COLUMN_KIND)
        gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    if (GPOINTER_TO_UINT(column) == COLUMN_SEEN)
        gtk_widget_set_tooltip_text(
            label, _("Seen in the front view (F), the plan (P) or the side view (S)"));
    g_object_set_data(G_OBJECT(label), COLUMN_KEY, column);
    gtk_list_item_set_child(item, label);
}

static void show_cell(GtkLabel *label, EpurePointRow *row)
{
    label_follow(label, epure_point_row_get_text(
                            row, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(label), COLUMN_KEY)))
                            .text);
}

static void bind_cell(GtkSignalListItemFactory *factory, GtkListItem *item)
{
    g_signal_connect_object(gtk_list_item_get_item(item), "changed", G_CALLBACK(show_cell),
                            gtk_list_item_get_child(item), G_CONNECT_SWAPPED);
    show_cell(GTK_LABEL(gtk_list_item_get_child(item)), gtk_list_item_get_item(item));
}

static void unbind_cell(GtkSignalListItemFactory *factory, GtkListItem *item)
{
    g_signal_handlers_disconnect_by_data(gtk_list_item_get_item(item),
                                         gtk_list_item_get_child(item));
}

static int compare_rows(gconstpointer a, gconstpointer b, gpointer column)
{
    return epure_point_row_compare((EpurePointRow *)a, (EpurePointRow *)b,
                                   GPOINTER_TO_UINT(column));
}

static void add_column(EpurePointTable *self, PointColumn which, const char *title)
{
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_cell), GUINT_TO_POINTER(which));
    g_signal_connect(factory, "bind", G_CALLBACK(bind_cell), NULL);
    g_signal_connect(factory, "unbind", G_CALLBACK(unbind_cell), NULL);
    g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(title, factory);
    g_autoptr(GtkCustomSorter) sorter =
        gtk_custom_sorter_new(compare_rows, GUINT_TO_POINTER(which), NULL);
    gtk_column_view_column_set_sorter(column, GTK_SORTER(sorter));
    gtk_column_view_column_set_expand(column, TRUE);
    gtk_column_view_append_column(self->view, column);
}

void epure_point_table_set_project(EpurePointTable *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    follow_project(project, "lesson-changed", on_lesson_changed, self);
    follow_project(project, "moment-changed", fill, self);
    follow_project(project, "selection-changed", on_points_selected, self);
    g_signal_connect_swapped(self->scope, "notify::selected", G_CALLBACK(on_scope_changed), self);
    g_signal_connect_swapped(self->rows, "selection-changed", G_CALLBACK(on_rows_selected), self);
}

static void epure_point_table_finalize(GObject *object)
{
    g_clear_object(&EPURE_POINT_TABLE(object)->project);
    G_OBJECT_CLASS(epure_point_table_parent_class)->finalize(object);
}

static void epure_point_table_class_init(EpurePointTableClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = epure_point_table_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "/ui/point-table.ui");
    gtk_widget_class_bind_template_child(widget_class, EpurePointTable, view);
    gtk_widget_class_bind_template_child(widget_class, EpurePointTable, scope);
    gtk_widget_class_bind_template_child(widget_class, EpurePointTable, empty);
}

static void epure_point_table_init(EpurePointTable *self)
{
    const char *const titles[N_COLUMNS] = {_("Point"), "x", "y", "z", "R", _("Seen"), _("Kind")};
    gtk_widget_init_template(GTK_WIDGET(self));
    for (PointColumn column = 0; column < N_COLUMNS; column++)
        add_column(self, column, titles[column]);
    self->store = g_list_store_new(EPURE_TYPE_POINT_ROW);
    GtkSortListModel *sorted = gtk_sort_list_model_new(
        G_LIST_MODEL(self->store), g_object_ref(gtk_column_view_get_sorter(self->view)));
    self->rows = GTK_SELECTION_MODEL(gtk_multi_selection_new(G_LIST_MODEL(sorted)));
    gtk_column_view_set_model(self->view, self->rows);
    g_object_unref(self->rows);
}
