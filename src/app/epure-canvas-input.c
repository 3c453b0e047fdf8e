/* The mouse, the touchpad and the keyboard on the canvas. */
#include "app/epure-canvas-private.h"

static const double WHEEL_ZOOM = 1.2;
/* In pixels. */
static const double TOUCHPAD_CLICK = 30; /* this much scrolling counts as one click of a wheel */
static const double KEY_STEP = 8;

/* The point of the drawing under `fixed` stays under it. */
static void zoom_about(EpureCanvas *self, Vec2 fixed, double factor)
{
    if (!epure_canvas_has_lesson(self) || self->is_inset || self->shows_space)
        return;
    ViewSettings *view = epure_project_get_view(self->project);
    const Viewport before = epure_canvas_get_viewport(self);
    view->zoom = CLAMP(view->zoom * factor, MIN_ZOOM, MAX_ZOOM);
    const Viewport after = epure_canvas_get_viewport(self);
    view->pan = vec2_add(view->pan, vec2_sub(viewport_to_drawing(&before, fixed),
                                             viewport_to_drawing(&after, fixed)));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void epure_canvas_zoom(EpureCanvas *self, double factor)
{
    zoom_about(self,
               (Vec2){gtk_widget_get_width(GTK_WIDGET(self)) / 2.0,
                      gtk_widget_get_height(GTK_WIDGET(self)) / 2.0},
               factor);
}

void epure_canvas_fit(EpureCanvas *self)
{
    epure_project_get_view(self->project)->zoom = 1;
    epure_project_get_view(self->project)->pan = (Vec2){0, 0};
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static GdkModifierType modifiers_of(GtkEventController *controller)
{
    return gtk_event_controller_get_current_event_state(controller) &
           gtk_accelerator_get_default_mod_mask();
}

/* GTK repeats the last motion after a layout, which must not take the pointer from the keyboard. */
static void on_motion(EpureCanvas *self, double x, double y, GtkEventController *controller)
{
    if (self->hold.kind != HOLD_NOTHING ||
        (self->shows_crosshair && x == self->mouse.x && y == self->mouse.y))
        return;
    self->mouse = (Vec2){x, y};
    self->shows_crosshair = false;
    epure_canvas_move(self, self->mouse, true);
}

static void on_leave(EpureCanvas *self)
{
    if (self->hold.kind != HOLD_NOTHING || self->shows_crosshair)
        return;
    self->has_pointer = false;
    g_clear_pointer(&self->readout, g_free);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* A wheel zooms. Two fingers pan, and zoom with Ctrl. */
static gboolean on_scroll(EpureCanvas *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
    const bool is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    if (is_wheel || (modifiers_of(GTK_EVENT_CONTROLLER(scroll)) & GDK_CONTROL_MASK))
        zoom_about(self, self->pointer, pow(WHEEL_ZOOM, -dy / (is_wheel ? 1 : TOUCHPAD_CLICK)));
    else
        epure_canvas_pan(self, (Vec2){-dx, -dy});
    return TRUE;
}

static void on_pinch_begin(EpureCanvas *self)
{
    if (self->hold.kind != HOLD_NOTHING)
        epure_canvas_cancel(self);
    self->pinch = 1;
}

static void on_pinch(EpureCanvas *self, double scale, GtkGesture *gesture)
{
    Vec2 middle = self->pointer;
    gtk_gesture_get_bounding_box_center(gesture, &middle.x, &middle.y);
    zoom_about(self, middle, scale / self->pinch);
    self->pinch = scale;
}

static void on_drag_begin(EpureCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
    const guint button = gtk_gesture_single_get_current_button(gesture);
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->pointer = (Vec2){x, y};
    self->has_pointer = true;
    self->shows_crosshair = false;
    if (button == GDK_BUTTON_SECONDARY)
        epure_canvas_remove(self);
    else
        epure_canvas_press(self, button != GDK_BUTTON_PRIMARY);
}

static void on_drag_update(EpureCanvas *self, double dx, double dy, GtkGesture *gesture)
{
    if (self->hold.kind != HOLD_NOTHING)
        epure_canvas_move(self, vec2_add(self->hold.start, (Vec2){dx, dy}),
                          !(modifiers_of(GTK_EVENT_CONTROLLER(gesture)) & GDK_SHIFT_MASK));
}

static Vec2 arrow_of(guint key)
{
    return (Vec2){(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                  (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
}

static void move_crosshair(EpureCanvas *self, Vec2 by)
{
    const Box2 area = epure_canvas_get_viewport(self).area;
    const Vec2 to = vec2_add(self->has_pointer ? self->pointer : box2_centre(area), by);
    self->shows_crosshair = true;
    epure_canvas_move(self, (Vec2){interval_clamp(area.x, to.x), interval_clamp(area.y, to.y)},
                      true);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* Enter takes hold of what can be dragged and lets it go again. On anything else it is a click. */
static void press_crosshair(EpureCanvas *self)
{
    const bool was_holding = self->hold.kind != HOLD_NOTHING;
    if (!was_holding)
        epure_canvas_press(self, false);
    if (was_holding || self->hold.kind == HOLD_PAPER)
        epure_canvas_release(self);
}

static gboolean on_key_pressed(EpureCanvas *self, guint key, guint code, GdkModifierType state)
{
    const Vec2 arrow = arrow_of(key);
    if (!epure_canvas_has_lesson(self))
        return FALSE;
    if (vec2_length(arrow) > 0 && (state & GDK_ALT_MASK))
        epure_canvas_pan(self, vec2_scale(arrow, -4 * KEY_STEP));
    else if (vec2_length(arrow) > 0 && (state & GDK_SHIFT_MASK))
        move_crosshair(self, vec2_scale(arrow, state & GDK_CONTROL_MASK ? 1 : KEY_STEP));
    else if (self->shows_crosshair && (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter))
        press_crosshair(self);
    else if (self->shows_crosshair && key == GDK_KEY_Delete)
        epure_canvas_remove(self);
    else
        return FALSE;
    return TRUE;
}

void epure_canvas_add_controllers(EpureCanvas *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
    GtkEventController *pinch = GTK_EVENT_CONTROLLER(gtk_gesture_zoom_new());
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(epure_canvas_release), self);
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    GtkEventController *const all[] = {motion, scroll, keys, drag, pinch};
    for (size_t i = 0; i < G_N_ELEMENTS(all); i++)
        gtk_widget_add_controller(GTK_WIDGET(self), all[i]);
}
