#include "app/gallery.h"

#include "app/examples.h"
#include "app/widgets.h"
#include "document/read.h"
#include "export/paint.h"
#include "lesson/compose.h"

#include <glib/gi18n.h>

enum {
    PICTURE_WIDTH = 180,
    PICTURE_HEIGHT = 130,
    TEXT_CHARS = 20,
    SPACING = 3
};

static const double PICTURE_INK = 2;
static const char FILE_KEY[] = "epure-file";
static const char SPACE_KEY[] = "epure-space";

static void draw_picture(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
    const Style *style = widget_get_style(GTK_WIDGET(area));
    const Space *space = g_object_get_data(G_OBJECT(area), SPACE_KEY);
    paint_paper(cr, style);
    if (space == NULL)
        return;
    const Viewport viewport =
        viewport_fitting(space->layout.panels[0].box, (Box2){{0, width}, {0, height}}, PICTURE_INK);
    paint_drawing(cr, space->bodies, &viewport, style);
}

static void solve_in_thread(GTask *task, gpointer area, gpointer document,
                            GCancellable *cancellable)
{
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    ViewSettings view;
    document_get_view(document, &view, NULL);
    g_task_return_pointer(task, space_new(lesson, &view.space), (GDestroyNotify)space_free);
}

static void on_solved(GObject *area, GAsyncResult *result, gpointer unused)
{
    g_object_set_data_full(area, SPACE_KEY, g_task_propagate_pointer(G_TASK(result), NULL),
                           (GDestroyNotify)space_free);
    gtk_widget_queue_draw(GTK_WIDGET(area));
}

static GtkWidget *picture_new(const Element *document)
{
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", PICTURE_WIDTH,
                                   "content-height", PICTURE_HEIGHT, NULL);
    g_autoptr(GTask) task = g_task_new(area, NULL, on_solved, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw_picture, NULL, NULL);
    g_task_set_task_data(task, element_copy(document), (GDestroyNotify)element_free);
    g_task_run_in_thread(task, solve_in_thread);
    return area;
}

static void add_line(GtkWidget *box, const char *text, const char *style)
{
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                PANGO_WRAP_WORD_CHAR, "justify", GTK_JUSTIFY_CENTER,
                                "max-width-chars", TEXT_CHARS, "css-classes",
                                (const char *const[]){style, NULL}, NULL));
}

static void add_tile(GtkFlowBox *tiles, GFile *file, const char *shows)
{
    g_autoptr(Element) document = document_read(file, NULL, NULL);
    example_translate(document);
    const Element *title = element_find(document, ELEMENT_TITLE);
    const char *name = title != NULL ? title->text : _("Empty drawing");
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, SPACING);
    GtkWidget *tile = g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", box, NULL);
    gtk_box_append(GTK_BOX(box),
                   title != NULL ? picture_new(document)
                                 : g_object_new(GTK_TYPE_IMAGE, "icon-name", "list-add-symbolic",
                                                "pixel-size", PICTURE_HEIGHT / 3, "height-request",
                                                PICTURE_HEIGHT, NULL));
    add_line(box, name, "heading");
    add_line(box, shows, "dim-label");
    widget_set_accessible_label(tile, name);
    g_object_set_data_full(G_OBJECT(tile), FILE_KEY, g_object_ref(file), g_object_unref);
    gtk_flow_box_append(tiles, tile);
}

static void on_chosen(GtkApplicationWindow *parent, GtkWidget *tile)
{
    g_autofree char *uri = g_file_get_uri(g_object_get_data(G_OBJECT(tile), FILE_KEY));
    gtk_window_destroy(GTK_WINDOW(gtk_widget_get_root(tile)));
    g_action_group_activate_action(G_ACTION_GROUP(parent), "open-uri", g_variant_new_string(uri));
}

static GtkWidget *tiles_new(ExampleGroup group, GtkApplicationWindow *parent)
{
    GtkFlowBox *tiles = g_object_new(GTK_TYPE_FLOW_BOX, "homogeneous", TRUE, "selection-mode",
                                     GTK_SELECTION_NONE, "valign", GTK_ALIGN_START, "css-classes",
                                     (const char *const[]){"gallery", NULL}, NULL);
    g_autoptr(GFile) empty = examples_dup_empty();
    if (group == EXAMPLES_EVERYDAY)
        add_tile(tiles, empty, _("Start with your own objects"));

    for (guint i = 0; examples_get(group, i) != NULL; i++) {
        g_autoptr(GFile) file = example_dup_file(examples_get(group, i));
        add_tile(tiles, file, _(examples_get(group, i)->shows));
    }
    g_signal_connect_swapped(tiles, "child-activated", G_CALLBACK(on_chosen), parent);
    return GTK_WIDGET(tiles);
}

void gallery_show(GtkApplicationWindow *parent)
{
    GtkWidget *page = gtk_box_new(GTK_ORIENTATION_VERTICAL, SPACING);
    GtkWidget *tiles = tiles_new(EXAMPLES_EVERYDAY, parent);
    gtk_box_append(GTK_BOX(page), tiles);
    add_line(page, _("Further topics"), "title-2");
    gtk_box_append(GTK_BOX(page), tiles_new(EXAMPLES_TOPICS, parent));
    GtkWindow *window = window_new_over(GTK_WINDOW(parent), _("New"), page);
    gtk_window_set_focus(window, gtk_widget_get_first_child(tiles));
    gtk_window_present(window);
}
