/* Small things that several widgets need. */
#pragma once

#include "app/epure-project.h"
#include "document/resources.h"
#include "drawing/style.h"

#include <gtk/gtk.h>

/* Calls `handler` with `widget` alone whenever the project emits `signal`, while the widget lives.
 */
#define follow_project(project, signal, handler, widget)                                           \
    g_signal_connect_object(project, signal, G_CALLBACK(handler), widget, G_CONNECT_SWAPPED)

/* The style sheet that suits the desktop's theme. */
const Style *widget_get_style(GtkWidget *widget);

bool widget_animates(GtkWidget *widget);

/* These leave a widget alone if it is right already, which spares a layout. */
void label_follow(GtkLabel *label, const char *text);
void drop_down_follow(GtkDropDown *menu, GtkStringList *choices, guint chosen);
/* Shows text in which “O_L” and the like stand for subscripts. */
void label_set_caption(GtkLabel *label, const char *text);

/* Sets the text unless it is that already, which would move the cursor. */
void editable_follow(GtkEditable *editable, const char *text);

void widget_set_accessible_label(GtkWidget *widget, const char *accessible_name);
/* The name is also its tooltip. */
GtkWidget *icon_button_new(const char *icon, const char *name);
/* A secondary window that Escape closes. */
GtkWindow *window_new_over(GtkWindow *parent, const char *title, GtkWidget *content);

/* Tells the user what went wrong, without waiting for them. */
void window_complain(GtkWindow *window, const char *heading, const char *detail);

/* The buttons for GTK_RESPONSE_CANCEL, _NO and _YES. */
typedef struct {
    const char *cancel, *no, *yes;
    GtkResponseType usual; /* what Enter answers */
} Answers;

/* Shows a question. Whoever takes its response destroys it. */
GtkDialog *window_ask(GtkWindow *window, const char *question, const char *detail, Answers answers);
