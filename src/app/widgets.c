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

void label_set_caption(GtkLabel *label, const char *text)
{
    g_autofree char *markup = caption_markup(text);
    gtk_label_set_markup(label, markup);
}

void editable_follow(GtkEditable *editable, const char *text)
{
    if (!g_str_equal(gtk_editable_get_text(editable), text))
        gtk_editable_set_text(editable, text);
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
