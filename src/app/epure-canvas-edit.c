/* Editing on the canvas: dragging grips, and drawing a meridian. */
#include "app/epure-canvas-private.h"
#include "document/evaluate.h"
#include "edit/chain.h"

/* A snap draws from this share of the pointer's reach. */
static const double SNAP_REACH = 0.7;

/* Where the pen is on a meridian. */
typedef struct {
    Grip grip;
    Path meridian;
    Vec2 at;
    double reach;
} Nib;

const GArray *epure_canvas_get_grips(EpureCanvas *self)
{
    if (self->grips == NULL)
        self->grips = grips_of(epure_project_get_lesson(self->project),
                               epure_project_get_lesson_document(self->project),
                               epure_project_get_step(self->project));
    return self->grips;
}

const Grip *epure_canvas_grip_at_pointer(EpureCanvas *self)
{
    const Tools tools = epure_project_get_tools(self->project);
    if (!epure_canvas_shows_construction(self) || self->is_inset || !self->has_pointer ||
        tools.pen != NO_PEN || tools.practises)
        return NULL;
    const Viewport viewport = epure_canvas_get_viewport(self);
    return grips_find(epure_canvas_get_grips(self), viewport_to_drawing(&viewport, self->pointer),
                      canvas_reach(&viewport) / viewport.scale, tools.object);
}

static double snap_reach(const Viewport *viewport, const Grip *grip)
{
    return SNAP_REACH * canvas_reach(viewport) / viewport->scale / grip->view.scale;
}

static void show_readout(EpureCanvas *self, const Grip *grip, Vec2 coordinates, const char *remark)
{
    g_free(self->readout);
    self->readout = g_strconcat(
        grip_describe(grip, coordinates, epure_project_get_lesson(self->project)->decimals).text,
        *remark != '\0' ? "\n" : "", remark, NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void epure_canvas_drag_grip(EpureCanvas *self, bool snaps)
{
    const Hold *hold = &self->hold;
    const Grip *grip = &hold->grip;
    const Vec2 by = vec2_sub(viewport_to_drawing(&hold->viewport, self->pointer),
                             viewport_to_drawing(&hold->viewport, hold->start));
    const Vec2 wanted =
        grip_coordinates_at(grip, vec2_add(view_point(&grip->view, grip->point), by));
    const Snap snap =
        snaps ? snap_grip(grip, hold->document, wanted, snap_reach(&hold->viewport, grip))
              : (Snap){SNAP_NONE, wanted};
    g_autoptr(Element) document = element_copy(hold->document);
    g_autoptr(GError) error = NULL;
    grip_apply(grip, snap.coordinates, document);
    epure_project_edit(self->project, document, self, &error);
    show_readout(self, grip, snap.coordinates,
                 error != NULL ? document_error_brief(error) : snap_title(snap.kind));
}

/* The chosen object's place in the scene; past its end if the object is not there. */
static guint chosen_in_scene(EpureCanvas *self)
{
    const Scene *scene = epure_project_get_lesson(self->project)->scene;
    guint index = 0;
    while (index < scene_length(scene) &&
           scene_object(scene, index)->source != epure_project_get_tools(self->project).object)
        index++;
    return index;
}

static bool find_nib(EpureCanvas *self, Nib *nib)
{
    const Tools tools = epure_project_get_tools(self->project);
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const Element *document = epure_project_get_document(self->project);
    const Viewport viewport = epure_canvas_get_viewport(self);
    const Vec2 spot = viewport_to_drawing(&viewport, self->pointer);
    if (tools.pen == NO_PEN || !self->has_pointer ||
        chosen_in_scene(self) == scene_length(lesson->scene) ||
        !chain_of_object(document, tools.object, &nib->meridian) ||
        !grip_for_drawing(lesson, epure_project_get_step(self->project), chosen_in_scene(self),
                          spot, &nib->grip))
        return false;
    nib->reach = snap_reach(&viewport, &nib->grip);
    nib->at =
        snap_to_grid(&nib->grip, grip_coordinates_at(&nib->grip, spot), nib->reach).coordinates;
    return true;
}

void epure_canvas_aim_pen(EpureCanvas *self)
{
    Nib nib;
    if (find_nib(self, &nib))
        show_readout(self, &nib.grip, nib.at, "");
}

void epure_canvas_use_pen(EpureCanvas *self)
{
    Tools tools = epure_project_get_tools(self->project);
    g_autoptr(Element) document = element_copy(epure_project_get_document(self->project));
    g_autoptr(GError) error = NULL;
    Nib nib;
    if (!find_nib(self, &nib))
        return;
    if (!self->anchor.is_set)
        epure_canvas_anchor(self, &nib.grip.view);
    if (tools.fresh_clicks > 1)
        chain_restart(document, nib.meridian, nib.at, nib.reach / 4);
    else
        chain_extend(document, nib.meridian, tools.pen, nib.at);
    if (tools.fresh_clicks == 1)
        chain_drop_stub(document, nib.meridian);
    if (!epure_project_edit(self->project, document, NULL, &error)) {
        show_readout(self, &nib.grip, nib.at, document_error_brief(error));
        return;
    }
    tools.fresh_clicks -= tools.fresh_clicks > 0;
    epure_project_set_tools(self->project, tools);
}

/* From the end of the meridian to the pointer, and the reflection of that. */
static void draw_rubber_band(EpureCanvas *self, Drawing *drawing)
{
    Nib nib;
    Vec2 ends[2];
    if (!find_nib(self, &nib) ||
        !chain_ends(epure_project_get_document(self->project), nib.meridian, ends))
        return;
    const Grip *grip = &nib.grip;
    for (int side = -1; side <= 1; side += 2) {
        const Vec2 from = view_point(&grip->view, vec3_step(line_at(grip->axis, ends[1].y),
                                                            grip->outward, side * ends[1].x));
        const Vec2 to = view_point(
            &grip->view, vec3_step(line_at(grip->axis, nib.at.y), grip->outward, side * nib.at.x));
        drawing_add_mark(drawing, OWNER_AUXILIARY, MARK_DOT, to);
        if (epure_project_get_tools(self->project).fresh_clicks <= 1)
            drawing_add_line(drawing, (Ink){ROLE_FOLDED, OWNER_AUXILIARY}, from, to);
    }
}

/* The chosen object shows its grips while the objects' panel is open, and any object while the
 * pointer is on one of them. */
void epure_canvas_draw_grips(EpureCanvas *self, Drawing *drawing)
{
    const Lesson *lesson = epure_project_get_lesson(self->project);
    const Tools tools = epure_project_get_tools(self->project);
    const Grip *held =
        self->hold.kind == HOLD_GRIP ? &self->hold.grip : epure_canvas_grip_at_pointer(self);
    for (guint i = 0; i < scene_length(lesson->scene); i++)
        if (held != NULL ? held->object == i
                         : tools.is_editing && !tools.presents && !tools.practises &&
                               i == chosen_in_scene(self))
            grips_draw(epure_canvas_get_grips(self), lesson, i, drawing);
    draw_rubber_band(self, drawing);
}
