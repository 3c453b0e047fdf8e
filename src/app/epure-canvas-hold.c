/* Pressing, dragging and letting go on the canvas. */
#include "app/epure-canvas-private.h"
#include "geometry/polyline.h"
#include "lesson/highlight.h"

static const double CLICK_SLOP = 4; /* in pixels */
static const double DEGREES_PER_PIXEL = 0.5;
static const double STEEPEST_TILT = 90;

/* Points that the view shows in one place are picked together. Where there is none, a figure is. */
static void pick(EpureCanvas *self, Vec2 at)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const guint step = epure_project_get_moment(self->project).step;
    const Viewport viewport = epure_canvas_get_viewport(self);
    const double tie = 1e-6;
    g_autoptr(GArray) points = epure_project_dup_points(self->project);
    g_autoptr(GArray) picked = polyline_new();
    double nearest = canvas_reach(&viewport);
    for (guint i = 0; i < points->len; i++) {
        const Vec3 point = g_array_index(points, LessonPoint, i).point;
        const Vec2 spot = viewport_to_drawing(&viewport, at);
        const double distance =
            viewport.scale *
            (self->shows_space
                 ? vec2_distance(
                       view_point(layout_view(&epure_project_get_space(self->project)->layout, 0),
                                  point),
                       spot)
                 : highlight_distance(lesson, step, point, spot));
        if (distance < nearest - tie)
            g_array_set_size(picked, 0);
        if (distance <= nearest + tie)
            g_array_append_val(picked, point);
        nearest = MIN(nearest, distance);
    }
    self->picked = picked->len > 0 || self->shows_space || self->is_inset
                       ? NO_MOVE
                       : highlight_pick(lesson, step, viewport_to_drawing(&viewport, at),
                                        canvas_reach(&viewport) / viewport.scale);
    epure_project_select(self->project, picked);
}

static const Handle *handle_at_pointer(EpureCanvas *self)
{
    const Sheet *sheet = epure_project_get_sheet(self->project);
    if (sheet == NULL || self->shows_space || self->is_inset)
        return NULL;
    const Viewport viewport = epure_canvas_get_viewport(self);
    return sheet_handle_at(sheet, viewport_to_drawing(&viewport, self->pointer));
}

static void let_go(EpureCanvas *self)
{
    if (self->hold.kind == HOLD_GRIP)
        epure_canvas_anchor(self, NULL);
    g_clear_pointer(&self->hold.document, element_free);
    g_clear_pointer(&self->readout, g_free);
    self->hold.kind = HOLD_NOTHING;
    gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
}

void epure_canvas_press(EpureCanvas *self, bool only_pans)
{
    if (!epure_canvas_has_lesson(self))
        return;
    let_go(self);
    const bool is_current = !only_pans && !epure_project_is_busy(self->project);
    const Handle *handle = is_current ? handle_at_pointer(self) : NULL;
    const Grip *grip = is_current ? epure_canvas_grip_at_pointer(self) : NULL;
    self->hold = (Hold){.kind = HOLD_PAPER,
                        .has_moved = only_pans,
                        .start = self->pointer,
                        .viewport = epure_canvas_get_viewport(self),
                        .view = *epure_project_get_view(self->project),
                        .document = element_copy(epure_project_get_document(self->project))};
    if (handle != NULL) {
        self->hold.kind = HOLD_HANDLE;
        self->hold.handle = *handle;
    } else if (grip != NULL) {
        self->hold.kind = HOLD_GRIP;
        self->hold.grip = *grip;
        epure_canvas_anchor(self, &grip->view);
    }
}

static void pan_from(EpureCanvas *self, ViewSettings from, Vec2 by)
{
    if (self->shows_space) {
        from.space.turn -= DEGREES_PER_PIXEL * by.x;
        from.space.tilt =
            CLAMP(from.space.tilt + DEGREES_PER_PIXEL * by.y, -STEEPEST_TILT, STEEPEST_TILT);
        epure_project_set_space(self->project, from.space);
    } else if (!self->is_inset) {
        epure_project_get_view(self->project)->pan =
            vec2_step(from.pan, (Vec2){-by.x, by.y}, 1 / epure_canvas_get_viewport(self).scale);
        gtk_widget_queue_draw(GTK_WIDGET(self));
    }
}

void epure_canvas_pan(EpureCanvas *self, Vec2 by)
{
    if (epure_canvas_has_lesson(self))
        pan_from(self, *epure_project_get_view(self->project), by);
}

static void drag_handle(EpureCanvas *self, Vec2 by)
{
    g_autoptr(Element) document = element_copy(self->hold.document);
    handle_move(&self->hold.handle, vec2_scale((Vec2){by.x, -by.y}, 1 / self->hold.viewport.scale),
                document);
    epure_project_edit(self->project, document, self, NULL);
}

/* GTK loads a cursor afresh each time that it is named. */
static void show_cursor(EpureCanvas *self, const char *name)
{
    GdkCursor *cursor = gtk_widget_get_cursor(GTK_WIDGET(self));
    if (g_strcmp0(cursor != NULL ? gdk_cursor_get_name(cursor) : NULL, name) != 0)
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), name);
}

static void hover(EpureCanvas *self)
{
    if (!epure_canvas_shows_construction(self) || self->is_inset)
        return;
    const bool aims = epure_project_get_tools(self->project).pen != NO_PEN ||
                      epure_project_get_practice(self->project) != NULL;
    const Grip *grip = epure_canvas_grip_at_pointer(self);
    const guint hovered = grip != NULL ? grip->object + 1 : 0;
    if (grip != NULL)
        show_cursor(self, "grab");
    else
        show_cursor(self, aims ? "crosshair" : NULL);
    epure_canvas_aim_pen(self);
    if (hovered != self->hovered)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->hovered = hovered;
}

void epure_canvas_move(EpureCanvas *self, Vec2 to, bool snaps)
{
    Hold *hold = &self->hold;
    const Vec2 by = vec2_sub(to, hold->start);
    self->pointer = to;
    self->has_pointer = true;
    hold->has_moved = hold->has_moved || vec2_length(by) > CLICK_SLOP || self->shows_crosshair;
    if (hold->kind == HOLD_NOTHING)
        hover(self);
    if (hold->kind == HOLD_NOTHING || !hold->has_moved)
        return;
    show_cursor(self, "grabbing");
    if (hold->kind == HOLD_GRIP)
        epure_canvas_drag_grip(self, snaps);
    else if (hold->kind == HOLD_HANDLE)
        drag_handle(self, by);
    else
        pan_from(self, hold->view, by);
}

static void click(EpureCanvas *self)
{
    const Practice *practice = epure_project_get_practice(self->project);
    const Viewport viewport = epure_canvas_get_viewport(self);
    const bool is_board = epure_canvas_shows_construction(self) && !self->is_inset;
    if (is_board && epure_project_get_tools(self->project).pen != NO_PEN)
        epure_canvas_use_pen(self);
    else if (is_board && practice != NULL && !practice_is_done(practice))
        epure_project_answer(self->project, viewport_to_drawing(&viewport, self->pointer),
                             canvas_reach(&viewport) / viewport.scale);
    else if (self->shows_space || epure_canvas_shows_construction(self))
        pick(self, self->pointer);
}

void epure_canvas_release(EpureCanvas *self)
{
    const bool is_click = self->hold.kind != HOLD_NOTHING && !self->hold.has_moved;
    Tools tools = epure_project_get_tools(self->project);
    if (self->hold.kind == HOLD_GRIP) {
        tools.object = self->hold.grip.path.places[0];
        epure_project_set_tools(self->project, tools);
    }
    let_go(self);
    epure_project_end_gesture(self->project);
    if (is_click)
        click(self);
}

bool epure_canvas_is_holding(EpureCanvas *self)
{
    return self->hold.kind != HOLD_NOTHING;
}

bool epure_canvas_cancel(EpureCanvas *self)
{
    Tools tools = epure_project_get_tools(self->project);
    if (self->hold.kind != HOLD_NOTHING) {
        if (self->hold.kind == HOLD_PAPER)
            pan_from(self, self->hold.view, (Vec2){0, 0});
        let_go(self);
        epure_project_cancel_gesture(self->project, self);
        return true;
    }
    if (tools.pen == NO_PEN)
        return false;
    tools.pen = NO_PEN;
    epure_project_set_tools(self->project, tools);
    return true;
}

void epure_canvas_remove(EpureCanvas *self)
{
    const Handle *handle = epure_canvas_has_lesson(self) ? handle_at_pointer(self) : NULL;
    if (handle == NULL)
        return;
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    if (handle_remove(handle, document))
        epure_project_commit(self->project, document, NULL);
}
