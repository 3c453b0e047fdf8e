#include "app/shortcuts.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

enum {
    SPACING = 6,
    COLUMNS = 2
};

/* One without keys is a heading. One without an action is handled by a widget. */
typedef struct {
    const char *title;
    const char *keys; /* separated by spaces; those after a “|” are not listed */
    const char *action;
} Shortcut;

static const Shortcut SHORTCUTS[] = {
    {N_("Files"), NULL, NULL},
    {N_("New, or an example"), "<Control>n", "win.new"},
    {N_("Open"), "<Control>o", "win.open"},
    {N_("Save"), "<Control>s", "win.save"},
    {N_("Save As"), "<Control><Shift>s", "win.save-as"},
    {N_("Export This Step"), "<Control>e", "win.export-step"},
    {N_("Export the Sheet"), "<Control><Shift>e", "win.export-sheet"},
    {N_("Print"), "<Control>p", "win.print"},
    {N_("Close the window"), "<Control>w", "window.close"},
    {N_("Quit"), "<Control>q", "app.quit"},
    {N_("The window"), NULL, NULL},
    {N_("Construction"), "<Control>1", "win.mode::construction"},
    {N_("Sheet"), "<Control>2", "win.mode::sheet"},
    {N_("Pattern"), "<Control>3", "win.mode::pattern"},
    {N_("Zoom in"), "<Control>plus|<Control>equal <Control>KP_Add", "win.zoom-in"},
    {N_("Zoom out"), "<Control>minus|<Control>KP_Subtract", "win.zoom-out"},
    {N_("Fit the drawing"), "<Control>0", "win.zoom-fit"},
    {N_("Show the left panel"), "F9", "win.left-panel"},
    {N_("Show the right panel"), "<Control>F9", "win.right-panel"},
    {N_("Help"), "F1", "win.help"},
    {N_("Keyboard Shortcuts"), "<Control>question", "win.shortcuts"},
    {N_("Teaching"), NULL, NULL},
    {N_("Next step"), "Right Page_Down", NULL},
    {N_("Previous step"), "Left Page_Up", NULL},
    {N_("First step"), "Home", NULL},
    {N_("Last step"), "End", NULL},
    {N_("Present"), "F5|<Shift>F5", "win.present"},
    {N_("Blank the screen while presenting"), "b period", NULL},
    {N_("Play the steps"), "F6", "win.play"},
    {N_("Practise"), "F7", "win.practise"},
    {N_("Hint"), "<Control>h", "win.hint"},
    {N_("Editing"), NULL, NULL},
    {N_("Undo"), "<Control>z", "win.undo"},
    {N_("Redo"), "<Control><Shift>z|<Control>y", "win.redo"},
    {N_("Cancel a drag, or stop drawing"), "Escape", NULL},
    {N_("Drag without snapping"), "Shift_L", NULL},
    {N_("Go to the drawing"), "F4", "win.focus-canvas"},
    {N_("Pan, or turn the space view"), "<Alt>Left <Alt>Up", NULL},
    {N_("Move the crosshair"), "<Shift>Left <Shift>Up", NULL},
    {N_("Move it by one pixel"), "<Control><Shift>Left", NULL},
    {N_("Click, take hold, or let go"), "Return", NULL},
};

void shortcuts_install(GtkApplication *application)
{
    for (size_t i = 0; i < G_N_ELEMENTS(SHORTCUTS); i++) {
        if (SHORTCUTS[i].action == NULL)
            continue;
        g_auto(GStrv) keys = g_strsplit_set(SHORTCUTS[i].keys, " |", -1);
        gtk_application_set_accels_for_action(application, SHORTCUTS[i].action,
                                              (const char *const *)keys);
    }
}

static GtkWidget *row_new(const Shortcut *shortcut)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING);
    GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "label", _(shortcut->title), "xalign", 0.0,
                                    "hexpand", TRUE, "wrap", TRUE, NULL);
    gtk_box_append(GTK_BOX(row), title);
    if (shortcut->keys == NULL) {
        gtk_widget_add_css_class(title, "heading");
        return row;
    }
    g_autofree char *listed = g_strndup(shortcut->keys, strcspn(shortcut->keys, "|"));
    gtk_box_append(GTK_BOX(row), gtk_shortcut_label_new(listed));
    return row;
}

void shortcuts_show(GtkWindow *parent)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);
    GtkWidget *section = NULL;
    int count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(SHORTCUTS); i++) {
        if (SHORTCUTS[i].keys == NULL) {
            section = gtk_box_new(GTK_ORIENTATION_VERTICAL, SPACING / 2);
            gtk_widget_add_css_class(section, "roomy");
            gtk_grid_attach(GTK_GRID(grid), section, count % COLUMNS, count / COLUMNS, 1, 1);
            count++;
        }
        gtk_box_append(GTK_BOX(section), row_new(&SHORTCUTS[i]));
    }
    gtk_window_present(window_new_over(parent, _("Keyboard Shortcuts"), grid));
}
