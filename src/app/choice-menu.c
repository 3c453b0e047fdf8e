#include "app/choice-menu.h"

#include "app/widgets.h"

enum {
    MOST_WITHOUT_SEARCH = 20
};

static const char VALUES_KEY[] = "epure-values";

static void set_up_title(GtkSignalListItemFactory *factory, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                               PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL));
}

static void bind_title(GtkSignalListItemFactory *factory, GtkListItem *item)
{
    gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

/* The list keeps GTK's own rows, with whole titles and a tick. */
GtkWidget *choice_menu_new(void)
{
    GtkDropDown *menu = GTK_DROP_DOWN(gtk_drop_down_new(
        NULL, gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string")));
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_title), NULL);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_title), NULL);
    gtk_drop_down_set_list_factory(menu, gtk_drop_down_get_factory(menu));
    gtk_drop_down_set_factory(menu, factory);
    return GTK_WIDGET(menu);
}

void choice_menu_show(GtkDropDown *menu, const Choices *choices, const char *value)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (guint i = 0; i < choices->titles->len; i++)
        gtk_string_list_append(titles, g_ptr_array_index(choices->titles, i));
    g_object_set_data_full(G_OBJECT(menu), VALUES_KEY, g_ptr_array_ref(choices->values),
                           (GDestroyNotify)g_ptr_array_unref);
    gtk_drop_down_set_enable_search(menu, choices->titles->len > MOST_WITHOUT_SEARCH);
    drop_down_follow(menu, titles, choices_find(choices, value));
}

const char *choice_menu_get_value(GtkDropDown *menu)
{
    const GPtrArray *values = g_object_get_data(G_OBJECT(menu), VALUES_KEY);
    const guint chosen = gtk_drop_down_get_selected(menu);
    return g_ptr_array_index(values, chosen < values->len ? chosen : 0);
}
