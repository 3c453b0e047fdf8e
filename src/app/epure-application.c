#include "app/epure-application.h"

#include "app/appearance.h"
#include "app/epure-window.h"
#include "app/examples.h"
#include "app/shortcuts.h"

#include <glib/gi18n.h>

struct _EpureApplication {
    GtkApplication parent_instance;
};

G_DEFINE_FINAL_TYPE(EpureApplication, epure_application, GTK_TYPE_APPLICATION)

static void open_window(GApplication *application, GFile *file)
{
    const bool is_first = gtk_application_get_windows(GTK_APPLICATION(application)) == NULL;
    EpureWindow *window = epure_window_new(GTK_APPLICATION(application));
    epure_window_open(window, file);
    gtk_window_present(GTK_WINDOW(window));
    if (is_first)
        epure_window_offer_drafts(window);
}

static void epure_application_activate(GApplication *application)
{
    g_autoptr(GFile) example = examples_dup_first();
    open_window(application, example);
}

static void epure_application_open(GApplication *application, GFile **files, int count,
                                   const char *hint)
{
    for (int i = 0; i < count; i++)
        open_window(application, files[i]);
}

/* Each window asks about its own unsaved work. */
static void on_quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
    for (const GList *link = windows; link != NULL; link = link->next)
        gtk_window_close(link->data);
}

static void on_about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    gtk_show_about_dialog(gtk_application_get_active_window(application), "program-name", "Epure",
                          "version", PACKAGE_VERSION, "comments",
                          _("Finds where two surfaces of revolution meet, and shows how a drafter "
                            "constructs the curve."),
                          "license-type", GTK_LICENSE_MIT_X11, "logo-icon-name", APPLICATION_ID,
                          "modal", TRUE, NULL);
}

static void epure_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {{.name = "quit", .activate = on_quit},
                                           {.name = "about", .activate = on_about}};
    G_APPLICATION_CLASS(epure_application_parent_class)->startup(application);
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    shortcuts_install(GTK_APPLICATION(application));
    appearance_install(GTK_APPLICATION(application));
    gtk_window_set_default_icon_name(APPLICATION_ID);

    g_autoptr(GtkCssProvider) css = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(css, RESOURCE_PATH "/ui/style.css");
    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(css),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void epure_application_class_init(EpureApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);
    application_class->startup = epure_application_startup;
    application_class->activate = epure_application_activate;
    application_class->open = epure_application_open;
}

static void epure_application_init(EpureApplication *self)
{
    g_set_application_name("Epure");
}

EpureApplication *epure_application_new(void)
{
    return g_object_new(EPURE_TYPE_APPLICATION, "application-id", APPLICATION_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}
