/* What the pointer does on the canvas. */
#include "app/epure-canvas-private.h"
#include "geometry/polyline.h"

static const double WHEEL_ZOOM = 1.2;
/* In pixels. */
static const double PICK_RADIUS = 10;
static const double CLICK_SLOP = 4;
static const double DEGREES_PER_PIXEL = 0.5;
static const double STEEPEST_TILT = 90;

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

/* Points that the view shows in one place are picked together. */
static void pick(EpureCanvas *self, Vec2 at)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const guint step = epure_project_get_moment(self->project).step;
    const Viewport viewport = epure_canvas_get_viewport(self);
    const double tie = 1e-6;
    g_autoptr(GArray) points = epure_project_dup_points(self->project);
    g_autoptr(GArray) picked = polyline_new();
    double nearest = PICK_RADIUS;
    for (guint i = 0; i < points->len; i++) {
        const Vec3 point = g_array_index(points, LessonPoint, i).point;
        const Vec2 spot = viewport_to_drawing(&viewport, at);
        const double distance =
            viewport.scale *
            (self->shows_space
                 ? vec2_distance(
                       view_point(layout_view(&epure_canvas_get_space(self)->layout, 0), point),
                       spot)
                 : picture_distance(lesson, step, point, spot));
        if (distance < nearest - tie)
            g_array_set_size(picked, 0);
        if (distance <= nearest + tie)
            g_array_append_val(picked, point);
        nearest = MIN(nearest, distance);
    }
    epure_project_select(self->project, picked);
}

static void on_motion(EpureCanvas *self, double x, double y)
{
    self->pointer = (Vec2){x, y};
}

static gboolean on_scroll(EpureCanvas *self, double dx, double dy)
{
    zoom_about(self, self->pointer, pow(WHEEL_ZOOM, -dy));
    return TRUE;
}

static const Handle *handle_at(EpureCanvas *self, Vec2 at)
{
    const Sheet *sheet = epure_project_get_sheet(self->project);
    if (sheet == NULL || self->shows_space || self->is_inset)
        return NULL;
    const Viewport viewport = epure_canvas_get_viewport(self);
    return sheet_handle_at(sheet, viewport_to_drawing(&viewport, at));
}

static void on_drag_begin(EpureCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
    const Handle *handle = gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_PRIMARY
                               ? handle_at(self, (Vec2){x, y})
                               : NULL;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->pointer = (Vec2){x, y};
    self->view_at_press = *epure_project_get_view(self->project);
    self->is_dragging = false;
    g_clear_pointer(&self->document_at_press, element_free);
    if (handle != NULL) {
        self->handle = *handle;
        self->document_at_press = element_copy(epure_project_get_document(self->project));
    }
}

/* A drag turns the space view, moves what it took hold of on the sheet, or else pans. */
static void on_drag_update(EpureCanvas *self, double dx, double dy)
{
    self->is_dragging = self->is_dragging || hypot(dx, dy) > CLICK_SLOP;
    if (!self->is_dragging || !epure_canvas_has_lesson(self))
        return;
    const Vec2 by = vec2_scale((Vec2){dx, -dy}, 1 / epure_canvas_get_viewport(self).scale);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "grabbing");
    if (self->shows_space) {
        SpaceSettings space = self->view_at_press.space;
        space.turn -= DEGREES_PER_PIXEL * dx;
        space.tilt = CLAMP(space.tilt + DEGREES_PER_PIXEL * dy, -STEEPEST_TILT, STEEPEST_TILT);
        epure_project_set_space(self->project, space);
    } else if (self->document_at_press != NULL) {
        g_autoptr(Element) document = element_copy(self->document_at_press);
        handle_move(&self->handle, by, document);
        epure_project_commit(self->project, document, NULL);
    } else if (!self->is_inset) {
        epure_project_get_view(self->project)->pan = vec2_sub(self->view_at_press.pan, by);
        gtk_widget_queue_draw(GTK_WIDGET(self));
    }
}

static void on_drag_end(EpureCanvas *self)
{
    gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
    g_clear_pointer(&self->document_at_press, element_free);
    if (!self->is_dragging && epure_canvas_has_lesson(self) &&
        (self->shows_space || epure_project_get_view(self->project)->mode == MODE_CONSTRUCTION))
        pick(self, self->pointer);
}

static void on_secondary_click(EpureCanvas *self, int presses, double x, double y)
{
    const Handle *handle = handle_at(self, (Vec2){x, y});
    if (handle == NULL)
        return;
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    if (handle_remove(handle, document))
        epure_project_commit(self->project, document, NULL);
}

void epure_canvas_add_controllers(EpureCanvas *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, scroll);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));
    GtkGesture *menu_click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(menu_click), GDK_BUTTON_SECONDARY);
    g_signal_connect_swapped(menu_click, "pressed", G_CALLBACK(on_secondary_click), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(menu_click));
}
