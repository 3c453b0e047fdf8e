#include "app/help.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

enum {
    SPACING = 4,
    WIDTH = 640
};

static const char *const TOPICS[][2] = {
    {N_("Your own task"),
     N_("Choose New and the empty drawing. Add two objects and type their sizes; any field takes a "
        "formula, such as d/2. Then open Steps and press Home.")},
    {N_("Changing it"),
     N_("Drag a square grip to move an axis, a radius or an end, and a diamond to tilt an axis. "
        "Grips snap to round numbers and to special positions, unless you hold Shift.")},
    {N_("Stepping"), N_("The arrow keys or a clicker go through the steps. The slider sweeps an "
                        "auxiliary by hand. Click a point to find it in the table.")},
    {N_("Teaching"), N_("F5 presents, and B blanks the screen. The pencil beside a caption rewords "
                        "it, adds a note, or skips the step. Export makes a handout of the lesson, "
                        "or a worksheet with only the givens.")},
    {N_("Practising"), N_("Practise withholds the points of each step. Click where they belong, "
                          "and ask for a hint if you are stuck.")},
    {N_("Drawings"), N_("Sheet shows the page as it will print, and Pattern lays a cone or a "
                        "cylinder flat. Export writes them as PDF, SVG, PNG or DXF.")},
};

void help_show(GtkWindow *parent)
{
    GtkWidget *topics = gtk_box_new(GTK_ORIENTATION_VERTICAL, SPACING);
    gtk_widget_add_css_class(topics, "roomy");
    for (size_t i = 0; i < G_N_ELEMENTS(TOPICS); i++) {
        gtk_box_append(GTK_BOX(topics),
                       g_object_new(GTK_TYPE_LABEL, "label", _(TOPICS[i][0]), "xalign", 0.0,
                                    "css-classes", (const char *const[]){"heading", NULL}, NULL));
        gtk_box_append(GTK_BOX(topics),
                       g_object_new(GTK_TYPE_LABEL, "label", _(TOPICS[i][1]), "xalign", 0.0, "wrap",
                                    TRUE, "margin-bottom", 2 * SPACING, NULL));
    }
    GtkWindow *window = window_new_over(parent, _("Help"), topics);
    gtk_window_set_default_size(window, WIDTH, WIDTH - WIDTH / 8);
    gtk_window_present(window);
}
