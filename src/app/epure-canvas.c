#include "app/epure-canvas-private.h"
#include "export/paint.h"
#include "export/text.h"
#include "lesson/highlight.h"

enum {
    REST_MS = 120
};

/* Pixels for a millimetre of line width. */
static const double INK = 4;
static const double INSET_INK = 2.6;
/* Before a class, the canvas is this many millimetres of ink high, whatever its pixels. */
static const double PRESENTED_HEIGHT = 128;
static const double MOTION_SECONDS = 1.6;
static const double UNFOLDING_SECONDS = 3.5;
/* In millimetres of ink. */
static const double READOUT_SIZE = 3.3;
static const double CROSSHAIR_ARM = 4;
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

bool epure_canvas_shows_construction(EpureCanvas *self)
{
    return epure_canvas_has_lesson(self) && !self->shows_space &&
           epure_project_get_view(self->project)->mode == MODE_CONSTRUCTION;
}

static const View *anchored_view(const Anchor *anchor, const Step *step)
{
    for (int i = 0; i < step->layout->count && anchor->is_set; i++) {
        const View *view = layout_view(step->layout, i);
        if ((step->views & VIEW_BIT(i)) && view_has_grips(view) && view->up.z == anchor->view.up.z)
            return view;
    }
    return NULL;
}

/* If a drag takes the step into other views, the last step stands in: it has them all. */
static guint shown_step(EpureCanvas *self)
{
    const bool has_left =
        self->anchor.is_set &&
        anchored_view(&self->anchor, epure_project_get_step(self->project)) == NULL;
    return has_left ? epure_project_get_lesson(self->project)->steps->len - 1
                    : epure_project_get_moment(self->project).step;
}

static Viewport fitted_viewport(EpureCanvas *self)
{
    const Page *page = epure_canvas_get_page(self);
    const Step *step = lesson_step(epure_project_get_lesson(self->project), shown_step(self));
    const View *anchored = anchored_view(&self->anchor, step);
    const Box2 area = {{0, gtk_widget_get_width(GTK_WIDGET(self))},
                       {0, gtk_widget_get_height(GTK_WIDGET(self))}};
    const double ink = self->is_inset ? INSET_INK
                       : epure_project_get_tools(self->project).presents
                           ? MAX(INK, area.y.hi / PRESENTED_HEIGHT)
                           : INK;
    if (self->shows_space)
        return viewport_fitting(epure_project_get_space(self->project)->layout.panels[0].box, area,
                                ink);
    if (page != NULL || anchored == NULL)
        return viewport_fitting(
            page != NULL ? (Box2){{0, page->size.x}, {0, page->size.y}} : step->extent, area, ink);
    const Vec2 shift = vec2_sub(view_point(anchored, anchored->origin),
                                view_point(&self->anchor.view, anchored->origin));
    return (Viewport){area, vec2_add(self->anchor.viewport.centre, shift),
                      self->anchor.viewport.scale, ink};
}

void epure_canvas_anchor(EpureCanvas *self, const View *view)
{
    self->anchor = view != NULL ? (Anchor){true, *view, fitted_viewport(self)} : (Anchor){0};
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* On a page, lines and lettering grow with the zoom, as they would under a glass. */
Viewport epure_canvas_get_viewport(EpureCanvas *self)
{
    const ViewSettings *view = epure_project_get_view(self->project);
    Viewport viewport = fitted_viewport(self);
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
    const Practice *practice = epure_project_get_practice(self->project);
    Moment moment = epure_project_get_moment(self->project);
    if (self->shows_space)
        return space_draw(epure_project_get_space(self->project), lesson, &moment, selection);
    moment.step = shown_step(self);
    moment.progress = self->progress;
    moment.draws_on = true;
    Drawing *drawing = practice != NULL ? practice_draw(practice) : picture_draw(lesson, &moment);
    highlight_points(lesson, moment.step, selection, drawing);
    highlight_figure(lesson, moment.step, self->picked, drawing);
    if (!self->is_inset)
        epure_canvas_draw_grips(self, drawing);
    return drawing;
}

static void paint_readout(EpureCanvas *self, cairo_t *cr, const Viewport *viewport,
                          const Style *style)
{
    const double size = READOUT_SIZE * viewport->ink;
    g_autoptr(PangoLayout) layout = text_layout_new(cr, "Sans", size);
    int width = 0, height = 0;
    pango_layout_set_text(layout, self->readout, -1);
    pango_layout_get_pixel_size(layout, &width, &height);
    const Vec2 corner = {
        CLAMP(self->pointer.x + 2 * size, size, MAX(size, viewport->area.x.hi - width - size)),
        MAX(size, self->pointer.y - size - height)};
    paint_set_colour(cr, style->owners[OWNER_NONE]);
    cairo_rectangle(cr, corner.x - size / 2, corner.y - size / 4, width + size, height + size / 2);
    cairo_fill(cr);
    paint_set_colour(cr, style->paper);
    cairo_move_to(cr, corner.x, corner.y);
    pango_cairo_show_layout(cr, layout);
}

static void paint_crosshair(EpureCanvas *self, cairo_t *cr)
{
    cairo_new_path(cr);
    paint_set_colour(cr, style_for(THEME_LIGHT)->owners[OWNER_AUXILIARY]);
    cairo_rectangle(cr, self->pointer.x - CROSSHAIR_ARM * INK, self->pointer.y - 1,
                    2 * CROSSHAIR_ARM * INK, 2);
    cairo_rectangle(cr, self->pointer.x - 1, self->pointer.y - CROSSHAIR_ARM * INK, 2,
                    2 * CROSSHAIR_ARM * INK);
    cairo_fill(cr);
}

static gboolean on_rest(gpointer canvas)
{
    EpureCanvas *self = canvas;
    self->rest_timer = 0;
    if (self->is_hasty)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    return G_SOURCE_REMOVE;
}

/* While the user keeps the picture moving it is painted in haste, and with care once it rests. */
static void set_pace(EpureCanvas *self, cairo_t *cr)
{
    self->is_hasty = self->rest_timer != 0 && self->motion_tick == 0;
    if (self->is_hasty)
        paint_in_haste(cr);
    g_clear_handle_id(&self->rest_timer, g_source_remove);
    if (self->motion_tick == 0)
        self->rest_timer = g_timeout_add(REST_MS, on_rest, self);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
    EpureCanvas *self = EPURE_CANVAS(area);
    const Style *style = widget_get_style(GTK_WIDGET(self));
    paint_paper(cr, style);
    if (!epure_canvas_has_lesson(self))
        return;
    set_pace(self, cr);
    const Viewport viewport = epure_canvas_get_viewport(self);
    if (self->shows_space || epure_canvas_shows_construction(self)) {
        g_autoptr(Drawing) drawing = draw_moment(self);
        paint_drawing(cr, drawing, &viewport, style);
    } else {
        paint_set_colour(cr, DESK);
        cairo_paint(cr);
    }
    if (epure_canvas_get_page(self) != NULL)
        paint_page(cr, epure_canvas_get_page(self), &viewport);
    if (self->readout != NULL)
        paint_readout(self, cr, &viewport, style);
    if (self->shows_crosshair && gtk_widget_has_focus(GTK_WIDGET(self)))
        paint_crosshair(self, cr);
}

void epure_canvas_set_role(EpureCanvas *self, bool is_inset, bool shows_space)
{
    self->is_inset = is_inset;
    self->shows_space = shows_space;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean advance_motion(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
    EpureCanvas *self = EPURE_CANVAS(widget);
    const double seconds =
        epure_project_get_step(self->project)->is_in_space ? UNFOLDING_SECONDS : MOTION_SECONDS;
    const double share = (double)(g_get_monotonic_time() - self->motion_start) / G_USEC_PER_SEC *
                         epure_project_get_tools(self->project).speed / seconds;
    self->progress = share < 1 ? (1 - cos(G_PI * share)) / 2 : 1;
    gtk_widget_queue_draw(widget);
    if (share >= 1)
        self->motion_tick = 0;
    return share < 1;
}

/* Before a class, or when playing, each step that follows the last is drawn as by hand. */
static bool step_should_move(EpureCanvas *self)
{
    const Tools tools = epure_project_get_tools(self->project);
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const Moment moment = epure_project_get_moment(self->project);
    const Step *step = lesson_step(lesson, moment.step);
    if (g_strcmp0(self->step_id, step->id) == 0 || !isnan(moment.live) ||
        self->hold.kind == HOLD_GRIP || !epure_canvas_shows_construction(self) ||
        !widget_animates(GTK_WIDGET(self)))
        return false;
    return step->moves || ((tools.presents || tools.plays) && self->step_id != NULL &&
                           lesson_find_step(lesson, self->step_id, moment.step) < moment.step);
}

static void on_moment_changed(EpureCanvas *self)
{
    self->picked = NO_MOVE;
    GtkWidget *widget = GTK_WIDGET(self);
    const bool moves = step_should_move(self);
    if (self->motion_tick != 0)
        gtk_widget_remove_tick_callback(widget, self->motion_tick);
    self->motion_tick =
        moves ? gtk_widget_add_tick_callback(widget, advance_motion, NULL, NULL) : 0;
    self->motion_start = g_get_monotonic_time();
    self->progress = moves ? 0 : 1;
    g_free(self->step_id);
    self->step_id = g_strdup(epure_project_get_step(self->project)->id);
    g_clear_pointer(&self->grips, g_array_unref);
    gtk_widget_queue_draw(widget);
}

static void on_tools_changed(EpureCanvas *self)
{
    if (epure_project_get_tools(self->project).pen == NO_PEN && self->hold.kind != HOLD_GRIP) {
        g_clear_pointer(&self->readout, g_free);
        epure_canvas_anchor(self, NULL);
    }
}

void epure_canvas_set_project(EpureCanvas *self, EpureProject *project)
{
    g_set_object(&self->project, project);
    follow_project(project, "tools-changed", on_tools_changed, self);
    follow_project(project, "view-changed", gtk_widget_queue_draw, self);
    follow_project(project, "moment-changed", on_moment_changed, self);
    follow_project(project, "selection-changed", gtk_widget_queue_draw, self);
}

static void epure_canvas_finalize(GObject *object)
{
    EpureCanvas *self = EPURE_CANVAS(object);
    g_clear_handle_id(&self->rest_timer, g_source_remove);
    g_clear_object(&self->project);
    g_clear_pointer(&self->grips, g_array_unref);
    g_clear_pointer(&self->hold.document, element_free);
    g_free(self->step_id);
    g_free(self->readout);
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
