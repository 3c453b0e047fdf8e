#include "app/recent.h"

#include "app/examples.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

enum {
    MAX_RECENT = 10
};

void recent_add(GFile *file)
{
    g_autofree char *uri = g_file_get_uri(file);
    char mime_type[] = EPURE_MIME_TYPE;
    char name[] = "epure";
    char command[] = "epure %u";
    const GtkRecentData data = {.mime_type = mime_type, .app_name = name, .app_exec = command};
    gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int compare_newest_first(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)b),
                               gtk_recent_info_get_modified((GtkRecentInfo *)a));
}

void recent_fill_menu(GMenu *menu, const char *action)
{
    g_autolist(GtkRecentInfo) items = g_list_sort(
        gtk_recent_manager_get_items(gtk_recent_manager_get_default()), compare_newest_first);
    int count = 0;
    g_menu_remove_all(menu);
    for (const GList *link = items; link != NULL && count < MAX_RECENT; link = link->next) {
        GtkRecentInfo *item = link->data;
        if (!gtk_recent_info_has_application(item, "epure"))
            continue;
        menu_append_file(menu, gtk_recent_info_get_display_name(item), action,
                         gtk_recent_info_get_uri(item));
        count++;
    }
    if (count == 0)
        g_menu_append(menu, _("No Recent Files"), "win.nothing");
}
