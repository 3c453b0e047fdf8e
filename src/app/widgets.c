#include "app/widgets.h"

#include "drawing/notation.h"

const Style *widget_get_style(GtkWidget *widget)
{
    const float light_text = 2; /* of at most 3, which is white */
    GdkRGBA text;
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &text);
    return style_for(text.red + text.green + text.blue > light_text ? THEME_DARK : THEME_LIGHT);
}

bool widget_animates(GtkWidget *widget)
{
    gboolean animates = FALSE;
    g_object_get(gtk_widget_get_settings(widget), "gtk-enable-animations", &animates, NULL);
    return animates && gtk_widget_get_mapped(widget);
}

void label_follow(GtkLabel *label, const char *text)
{
    if (!g_str_equal(gtk_label_get_text(label), text))
        gtk_label_set_text(label, text);
}

void drop_down_follow(GtkDropDown *menu, GtkStringList *choices, guint chosen)
{
    GListModel *shown = gtk_drop_down_get_model(menu);
    const guint count = g_list_model_get_n_items(G_LIST_MODEL(choices));
    bool is_same = shown != NULL && g_list_model_get_n_items(shown) == count;
    for (guint i = 0; is_same && i < count; i++)
        is_same = g_str_equal(gtk_string_list_get_string(GTK_STRING_LIST(shown), i),
                              gtk_string_list_get_string(choices, i));
    if (!is_same)
        gtk_drop_down_set_model(menu, G_LIST_MODEL(choices));
    gtk_drop_down_set_selected(menu, chosen);
}

void label_set_caption(GtkLabel *label, const char *text)
{
    g_autofree char *markup = caption_markup(text);
    if (!g_str_equal(gtk_label_get_label(label), markup))
        gtk_label_set_markup(label, markup);
}

void editable_follow(GtkEditable *editable, const char *text)
{
    if (!g_str_equal(gtk_editable_get_text(editable), text))
        gtk_editable_set_text(editable, text);
}

void widget_set_accessible_label(GtkWidget *widget, const char *accessible_name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   accessible_name, -1);
}

GtkWidget *icon_button_new(const char *icon, const char *name)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", name,
                                     "has-frame", FALSE, "valign", GTK_ALIGN_CENTER, NULL);
    widget_set_accessible_label(button, name);
    return button;
}

GtkWindow *window_new_over(GtkWindow *parent, const char *title, GtkWidget *content)
{
    const double share = 0.86;
    const int widest = 1060;
    GtkWindow *window =
        g_object_new(GTK_TYPE_WINDOW, "transient-for", parent, "modal", TRUE, "destroy-with-parent",
                     TRUE, "title", title, "titlebar", gtk_header_bar_new(), "child",
                     g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                  "child", content, NULL),
                     NULL);
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_named_action_new("window.close")));
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
    gtk_window_set_default_size(
        window, MIN(widest, (int)(share * gtk_widget_get_width(GTK_WIDGET(parent)))),
        (int)(share * gtk_widget_get_height(GTK_WIDGET(parent))));
    return window;
}

void window_complain(GtkWindow *window, const char *heading, const char *detail)
{
    GtkWidget *dialog =
        gtk_message_dialog_new(window, GTK_DIALOG_MODAL | GTK_DIALOG_DESTROY_WITH_PARENT,
                               GTK_MESSAGE_ERROR, GTK_BUTTONS_CLOSE, "%s", heading);
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog), "%s", detail);
    g_signal_connect(dialog, "response", G_CALLBACK(gtk_window_destroy), NULL);
    gtk_window_present(GTK_WINDOW(dialog));
}

GtkDialog *window_ask(GtkWindow *window, const char *question, const char *detail, Answers answers)
{
    GtkDialog *dialog =
        GTK_DIALOG(gtk_message_dialog_new(window, GTK_DIALOG_MODAL | GTK_DIALOG_DESTROY_WITH_PARENT,
                                          GTK_MESSAGE_QUESTION, GTK_BUTTONS_NONE, "%s", question));
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog), "%s", detail);
    gtk_dialog_add_buttons(dialog, answers.cancel, GTK_RESPONSE_CANCEL, answers.no, GTK_RESPONSE_NO,
                           answers.yes, GTK_RESPONSE_YES, NULL);
    gtk_dialog_set_default_response(dialog, answers.usual);
    gtk_window_present(GTK_WINDOW(dialog));
    return dialog;
}
