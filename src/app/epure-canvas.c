#include "app/epure-canvas.h"

#include "export/paint.h"
#include "geometry/polyline.h"

static const double INK = 4; /* pixels for a millimetre of line width */
static const double WHEEL_ZOOM = 1.2;
static const double PICK_RADIUS = 10;
static const double CLICK_SLOP = 4;
static const double MOTION_SECONDS = 1.4;

struct _EpureCanvas {
    GtkDrawingArea parent_instance;
    EpureProject *project;
    Vec2 pointer;
    Vec2 pan_at_press;
    bool is_panning;
    guint motion_tick;
    gint64 motion_start;
    double progress;
};

G_DEFINE_FINAL_TYPE(EpureCanvas, epure_canvas, GTK_TYPE_DRAWING_AREA)

static bool has_lesson(EpureCanvas *self)
{
    return self->project != NULL && epure_project_get_lesson(self->project) != NULL;
}

Viewport epure_canvas_get_viewport(EpureCanvas *self)
{
    const ViewSettings *view = epure_project_get_view(self->project);
    const Box2 area = {{0, gtk_widget_get_width(GTK_WIDGET(self))},
                       {0, gtk_widget_get_height(GTK_WIDGET(self))}};
    Viewport viewport = viewport_fitting(epure_project_get_step(self->project)->extent, area, INK);
    viewport.centre = vec2_add(viewport.centre, view->pan);
    viewport.scale *= view->zoom;
    return viewport;
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
    EpureCanvas *self = EPURE_CANVAS(area);
    const Style *style = widget_get_style(GTK_WIDGET(self));
    paint_paper(cr, style);
    if (!has_lesson(self))
        return;
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const Viewport viewport = epure_canvas_get_viewport(self);
    Moment moment = epure_project_get_moment(self->project);
    moment.progress = self->progress;
    g_autoptr(Drawing) drawing = picture_draw(lesson, &moment);
    picture_highlight(lesson, moment.step, epure_project_get_selection(self->project), drawing);
    paint_drawing(cr, drawing, &viewport, style);
}

static gboolean advance_motion(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
    EpureCanvas *self = EPURE_CANVAS(widget);
    const double share =
        (double)(g_get_monotonic_time() - self->motion_start) / G_USEC_PER_SEC / MOTION_SECONDS;
    self->progress = share < 1 ? (1 - cos(G_PI * share)) / 2 : 1;
    gtk_widget_queue_draw(widget);
    if (share >= 1)
        self->motion_tick = 0;
    return share < 1;
}

static void on_moment_changed(EpureCanvas *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    const bool moves = epure_project_get_step(self->project)->moves &&
                       isnan(epure_project_get_moment(self->project).live) &&
                       widget_animates(widget);
    if (self->motion_tick != 0)
        gtk_widget_remove_tick_callback(widget, self->motion_tick);
    self->motion_tick =
        moves ? gtk_widget_add_tick_callback(widget, advance_motion, NULL, NULL) : 0;
    self->motion_start = g_get_monotonic_time();
    self->progress = moves ? 0 : 1;
    gtk_widget_queue_draw(widget);
}

/* The point of the drawing under `fixed` stays under it. */
static void zoom_about(EpureCanvas *self, Vec2 fixed, double factor)
{
    if (!has_lesson(self))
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
        const double distance =
            viewport.scale *
            picture_distance(lesson, step, point, viewport_to_drawing(&viewport, at));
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

static void on_drag_begin(EpureCanvas *self, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->pointer = (Vec2){x, y};
    self->pan_at_press = epure_project_get_view(self->project)->pan;
    self->is_panning = false;
}

static void on_drag_update(EpureCanvas *self, double dx, double dy)
{
    self->is_panning = self->is_panning || hypot(dx, dy) > CLICK_SLOP;
    if (!self->is_panning || !has_lesson(self))
        return;
    epure_project_get_view(self->project)->pan =
        vec2_step(self->pan_at_press, (Vec2){-dx, dy}, 1 / epure_canvas_get_viewport(self).scale);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "grabbing");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_drag_end(EpureCanvas *self)
{
    gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
    if (!self->is_panning && has_lesson(self))
        pick(self, self->pointer);
}

void epure_canvas_set_project(EpureCanvas *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    follow_project(project, "moment-changed", on_moment_changed, self);
    follow_project(project, "selection-changed", gtk_widget_queue_draw, self);
}

static void epure_canvas_finalize(GObject *object)
{
    g_clear_object(&EPURE_CANVAS(object)->project);
    G_OBJECT_CLASS(epure_canvas_parent_class)->finalize(object);
}

static void epure_canvas_class_init(EpureCanvasClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = epure_canvas_finalize;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void epure_canvas_init(EpureCanvas *self)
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
    gtk_widget_set_focusable(widget, TRUE);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    self->progress = 1;
}
