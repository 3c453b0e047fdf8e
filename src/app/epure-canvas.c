#include "app/epure-canvas-private.h"
#include "export/paint.h"

/* Pixels for a millimetre of line width. */
static const double INK = 4;
static const double INSET_INK = 2.6;
static const double MOTION_SECONDS = 1.4;
static const Colour DESK = {0.55, 0.55, 0.55};

G_DEFINE_FINAL_TYPE(EpureCanvas, epure_canvas, GTK_TYPE_DRAWING_AREA)

bool epure_canvas_has_lesson(EpureCanvas *self)
{
    return self->project != NULL && epure_project_get_lesson(self->project) != NULL;
}

const Page *epure_canvas_get_page(EpureCanvas *self)
{
    return self->shows_space ? NULL : epure_project_get_page(self->project);
}

const Space *epure_canvas_get_space(EpureCanvas *self)
{
    if (self->space == NULL)
        self->space = space_new(epure_project_get_lesson(self->project),
                                &epure_project_get_view(self->project)->space);
    return self->space;
}

static Box2 extent_of(EpureCanvas *self)
{
    const Page *page = epure_canvas_get_page(self);
    if (self->shows_space)
        return epure_canvas_get_space(self)->layout.panels[0].box;
    return page != NULL ? (Box2){{0, page->size.x}, {0, page->size.y}}
                        : epure_project_get_step(self->project)->extent;
}

/* On a page, lines and lettering grow with the zoom, as they would under a glass. */
Viewport epure_canvas_get_viewport(EpureCanvas *self)
{
    const ViewSettings *view = epure_project_get_view(self->project);
    const Box2 area = {{0, gtk_widget_get_width(GTK_WIDGET(self))},
                       {0, gtk_widget_get_height(GTK_WIDGET(self))}};
    Viewport viewport = viewport_fitting(extent_of(self), area, self->is_inset ? INSET_INK : INK);
    if (!self->is_inset && !self->shows_space) {
        viewport.centre = vec2_add(viewport.centre, view->pan);
        viewport.scale *= view->zoom;
    }
    if (epure_canvas_get_page(self) != NULL)
        viewport.ink = viewport.scale;
    return viewport;
}

static Drawing *draw_moment(EpureCanvas *self)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const GArray *selection = epure_project_get_selection(self->project);
    Moment moment = epure_project_get_moment(self->project);
    moment.progress = self->progress;
    if (self->shows_space)
        return space_draw(epure_canvas_get_space(self), lesson, &moment, selection);
    Drawing *drawing = picture_draw(lesson, &moment);
    picture_highlight(lesson, moment.step, selection, drawing);
    return drawing;
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
    EpureCanvas *self = EPURE_CANVAS(area);
    const Style *style = widget_get_style(GTK_WIDGET(self));
    paint_paper(cr, style);
    if (!epure_canvas_has_lesson(self))
        return;
    const Viewport viewport = epure_canvas_get_viewport(self);
    if (self->shows_space || epure_project_get_view(self->project)->mode == MODE_CONSTRUCTION) {
        g_autoptr(Drawing) drawing = draw_moment(self);
        paint_drawing(cr, drawing, &viewport, style);
        return;
    }
    paint_set_colour(cr, DESK);
    cairo_paint(cr);
    if (epure_canvas_get_page(self) != NULL)
        paint_page(cr, epure_canvas_get_page(self), &viewport);
}

static void forget_space(EpureCanvas *self)
{
    g_clear_pointer(&self->space, space_free);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void epure_canvas_set_role(EpureCanvas *self, bool is_inset, bool shows_space)
{
    self->is_inset = is_inset;
    self->shows_space = shows_space;
    forget_space(self);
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

void epure_canvas_set_project(EpureCanvas *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    follow_project(project, "lesson-changed", forget_space, self);
    follow_project(project, "view-changed", forget_space, self);
    follow_project(project, "moment-changed", on_moment_changed, self);
    follow_project(project, "selection-changed", gtk_widget_queue_draw, self);
}

static void epure_canvas_finalize(GObject *object)
{
    EpureCanvas *self = EPURE_CANVAS(object);
    g_clear_object(&self->project);
    g_clear_pointer(&self->space, space_free);
    g_clear_pointer(&self->document_at_press, element_free);
    G_OBJECT_CLASS(epure_canvas_parent_class)->finalize(object);
}

static void epure_canvas_class_init(EpureCanvasClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = epure_canvas_finalize;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void epure_canvas_init(EpureCanvas *self)
{
    epure_canvas_add_controllers(self);
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    self->progress = 1;
}
