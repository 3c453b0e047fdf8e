/* The keys without a modifier, which a field must be able to keep for itself: stepping, the keys of
 * a clicker, and Escape. */
#include "app/epure-window-private.h"

typedef struct {
    guint key;
    bool is_for_class; /* it works only while presenting */
    const char *action;
} Binding;

static const Binding BINDINGS[] = {
    {GDK_KEY_Left, false, "previous"},
    {GDK_KEY_KP_Left, false, "previous"},
    {GDK_KEY_Page_Up, false, "previous"},
    {GDK_KEY_KP_Page_Up, false, "previous"},
    {GDK_KEY_Right, false, "next"},
    {GDK_KEY_KP_Right, false, "next"},
    {GDK_KEY_Page_Down, false, "next"},
    {GDK_KEY_KP_Page_Down, false, "next"},
    {GDK_KEY_Home, false, "first"},
    {GDK_KEY_KP_Home, false, "first"},
    {GDK_KEY_End, false, "last"},
    {GDK_KEY_KP_End, false, "last"},
    {GDK_KEY_Up, true, "previous"},
    {GDK_KEY_BackSpace, true, "previous"},
    {GDK_KEY_Down, true, "next"},
    {GDK_KEY_space, true, "next"},
    {GDK_KEY_p, true, "play"},
    {GDK_KEY_h, true, "hint"},
    {GDK_KEY_Escape, true, "present"},
};

/* Text fields and sliders keep the arrows for themselves. Menus keep every key. */
static bool focus_wants_key(EpureWindow *self, guint key)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    if (focus == NULL)
        return false;
    const bool is_clicker_key = key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down ||
                                key == GDK_KEY_Escape || key == GDK_KEY_b;
    return gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) != NULL ||
           (!is_clicker_key && (GTK_IS_EDITABLE(focus) || GTK_IS_RANGE(focus)));
}

/* Any key brings a blank screen back, without stepping. */
static bool blank_screen(EpureWindow *self, guint key)
{
    const bool is_blank = gtk_widget_get_visible(self->blank);
    if (!is_blank && key != GDK_KEY_b && key != GDK_KEY_period)
        return false;
    gtk_widget_set_visible(self->blank, !is_blank);
    return key != GDK_KEY_F5;
}

/* A clicker sends the key in the place of B, whatever the layout puts there. */
static guint latin_key(EpureWindow *self, guint key, guint code)
{
    g_autofree guint *keys = NULL;
    int count = 0;
    if (gdk_keyval_to_unicode(key) > G_MAXINT8)
        gdk_display_map_keycode(gtk_widget_get_display(GTK_WIDGET(self)), code, NULL, &keys,
                                &count);
    for (int i = 0; i < count; i++)
        if (keys[i] <= G_MAXINT8 && g_ascii_islower((char)keys[i]))
            return keys[i];
    return gdk_keyval_to_lower(key);
}

static gboolean on_key_pressed(EpureWindow *self, guint typed, guint code, GdkModifierType state)
{
    const bool presents = epure_project_get_tools(self->project).presents;
    const guint key = latin_key(self, typed, code);
    const GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask();
    if (key == GDK_KEY_Escape &&
        (epure_canvas_cancel(self->canvas) || epure_canvas_cancel(self->inset)))
        return TRUE;
    if ((modifiers != 0 && !(modifiers == GDK_SHIFT_MASK && key == GDK_KEY_b)) ||
        focus_wants_key(self, key))
        return FALSE;
    if (presents && blank_screen(self, key))
        return TRUE;
    for (size_t i = 0; i < G_N_ELEMENTS(BINDINGS); i++) {
        if (key == BINDINGS[i].key && (presents || !BINDINGS[i].is_for_class)) {
            g_action_group_activate_action(G_ACTION_GROUP(self), BINDINGS[i].action, NULL);
            return TRUE;
        }
    }
    return FALSE;
}

void epure_window_add_keys(EpureWindow *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
