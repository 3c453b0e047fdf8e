#include "edit/grips.h"

#include "document/evaluate.h"
#include "edit/grips-meridian.h"
#include "edit/grips-solid.h"
#include "edit/solids.h"
#include "geometry/polyline.h"

/* Shares of the objects' size. */
static const double TIP_BEYOND = 0.035;
static const double NORMAL_LENGTH = 0.3;

bool view_has_grips(const View *view)
{
    return view->right.x == 1 && (view->up.z == 1 || view->up.y == 1);
}

static Grip blank_grip(const Lesson *lesson, guint index, const View *view)
{
    const Object *object = scene_object(lesson->scene, index);
    Grip grip = {.object = index,
                 .view = *view,
                 .axis = object_is_body(object) ? surface_axis(&object->surface) : object->line};
    const Vec3 across = grip_shows_direction(&grip, grip.axis.direction)
                            ? vec3_cross(grip.axis.direction, view->toward)
                            : vec3_reject(view->right, grip.axis.direction);
    grip.outward =
        vec3_scale(vec3_unit(across), vec3_dot(across, object->surface.frame.x) < 0 ? -1 : 1);
    return grip;
}

static Grip add_position(const GripFinder *finder, Path path, Vec3 point)
{
    Grip grip = finder->blank;
    grip.kind = GRIP_POINT;
    grip.path = path;
    grip.point = grip.axis.origin = point;
    grip.coordinates = (Vec2){vec3_dot(point, grip.view.right), vec3_dot(point, grip.view.up)};
    grip_finder_add(finder, &grip);
    return grip;
}

static void add_control_points(const GripFinder *finder, Path path, const Patch *patch)
{
    const Element *element = path_find(finder->document, path);
    for (guint i = 0, count = 0; i < element_count(element); i++) {
        if (element_child(element, i)->kind != ELEMENT_CONTROL_POINT)
            continue;
        add_position(finder, path_child(path, i),
                     patch->control[count / PATCH_ORDER][count % PATCH_ORDER]);
        count++;
    }
}

/* `tip` is how far along the line its tip lies. */
static void add_line(const GripFinder *finder, Path path, double tip)
{
    Grip grip = add_position(finder, path, finder->blank.axis.origin);
    const Vec2 run = view_vector(&grip.view, grip.axis.direction);
    grip.kind = GRIP_TIP;
    grip.point = line_at(grip.axis, tip);
    grip.coordinates = (Vec2){atan2(run.y, run.x) / DEGREE, 0};
    if (grip_shows_direction(&grip, grip.axis.direction))
        grip_finder_add(finder, &grip);
}

/* Beyond the end of the body, but less far where that would be out of sight. */
static double place_tip(const GripFinder *finder, double size)
{
    const Interval heights = body_heights(finder->object);
    const double end = interval_middle(heights) >= 0 ? heights.hi : heights.lo;
    const double beyond = copysign(TIP_BEYOND * size, end);
    const Vec2 spot = view_point(&finder->blank.view, line_at(finder->blank.axis, end + beyond));
    const bool is_in_sight = spot.y == interval_clamp(finder->panel.y, spot.y);
    return end + (is_in_sight ? beyond : beyond / 2);
}

static void add_body(const GripFinder *finder, Path path, double size)
{
    const Element *element = path_find(finder->document, path);
    const Path shape = path_to(finder->document, path, element_find_shape(element));
    add_line(finder, path_to(finder->document, path, element_find(element, ELEMENT_AXIS)),
             place_tip(finder, size));
    grips_add_solid(finder, shape);
    if (finder->object->meridian != NULL)
        grips_add_meridian(finder, shape);
}

/* `size` is that of all the objects. */
static void add_object(const GripFinder *finder, double size)
{
    const Object *object = finder->object;
    const Path path = path_child(PATH_ROOT, object->source);
    if (object_is_body(object))
        add_body(finder, path, size);
    else if (object_is_plane(object) || object_is_line(object))
        add_line(finder, path, NORMAL_LENGTH * size);
    else if (object->patch != NULL)
        add_control_points(finder, path, object->patch);
}

static bool step_has_grips_in(const Step *step, int view)
{
    return (step->views & VIEW_BIT(view)) && !step->is_in_space &&
           view_has_grips(layout_view(step->layout, view));
}

bool step_has_grips(const Step *step)
{
    return step_has_grips_in(step, VIEW_FRONT) || step_has_grips_in(step, VIEW_PLAN);
}

GArray *grips_of(const Lesson *lesson, const Element *document, const Step *step)
{
    GArray *grips = g_array_new(FALSE, FALSE, sizeof(Grip));
    for (int view = 0; view < step->layout->count; view++)
        for (guint i = scene_length(lesson->scene); i > 0 && step_has_grips_in(step, view); i--)
            add_object(&(GripFinder){document, scene_object(lesson->scene, i - 1),
                                     blank_grip(lesson, i - 1, layout_view(step->layout, view)),
                                     step->layout->panels[view].box, grips, grips->len},
                       lesson->part->size);
    return grips;
}

const Grip *grips_find(const GArray *grips, Vec2 spot, double reach, guint favoured)
{
    const double favour = reach / 4;
    const Grip *nearest = NULL;
    for (guint i = 0; i < grips->len; i++) {
        const Grip *grip = &g_array_index(grips, Grip, i);
        const double distance = vec2_distance(view_point(&grip->view, grip->point), spot) -
                                (grip->path.places[0] == favoured) * favour;
        if (distance < reach) {
            nearest = grip;
            reach = distance;
        }
    }
    return nearest;
}

bool grip_for_drawing(const Lesson *lesson, const Step *step, guint object, Vec2 spot, Grip *grip)
{
    double least = INFINITY;
    for (int view = 0; view < step->layout->count; view++) {
        const Grip blank = blank_grip(lesson, object, layout_view(step->layout, view));
        const double distance =
            fabs(spot.y - interval_clamp(step->layout->panels[view].box.y, spot.y));
        if (!step_has_grips_in(step, view) || !grip_shows_direction(&blank, blank.axis.direction) ||
            distance >= least)
            continue;
        least = distance;
        *grip = grip_finder_start(&(GripFinder){.blank = blank}, GRIP_FIELDS, PATH_ROOT, "r", "h");
    }
    if (isfinite(least) && grip_coordinates_at(grip, spot).x < 0)
        grip->outward = vec3_scale(grip->outward, -1);
    return isfinite(least);
}

/* The two that the view shows farthest apart, if the body has both. */
static void draw_meridians(Sketch sketch, Ink ink, const Grip *grip, const Lesson *lesson)
{
    const Object *body = scene_object(lesson->scene, grip->object);
    for (int side = -1; side <= 1 && !surface_is_partial(&body->surface); side += 2) {
        const Frame3 frame = frame3_toward(grip->axis, vec3_scale(grip->outward, side));
        g_autoptr(GArray) meridian =
            polyline_of_meridian(body->meridian, &frame, lesson->part->chord_tolerance);
        for (guint i = 0; i < meridian->len; i++)
            g_array_index(meridian, Vec3, i) =
                shear_point(&body->shear, polyline_point(meridian, i));
        sketch_polyline(sketch, ink, meridian);
    }
}

static void draw_edges(Sketch sketch, Ink ink, const Polyhedron *polyhedron)
{
    for (guint i = 0; i < polyhedron->base->len; i++) {
        sketch_line(sketch, ink, polyhedron_corner(polyhedron, i, 0),
                    polyhedron_corner(polyhedron, i, 1));
        for (int end = 0; end < (polyhedron->has_apex ? 1 : 2); end++)
            sketch_line(sketch, ink, polyhedron_corner(polyhedron, i, end),
                        polyhedron_corner(polyhedron, i + 1, end));
    }
}

/* Thin lines under the grips, since the drawing leaves out what is buried or cuts. They come once
 * in each view: with the tip of the axis, or with its point. */
static void draw_guides(const Grip *grip, const Lesson *lesson, Owner owner, Drawing *drawing)
{
    const Object *object = scene_object(lesson->scene, grip->object);
    const Layout layout = {.panels = {{.view = grip->view}}, .count = 1};
    const Sketch sketch = {drawing, &layout, 0};
    const Ink ink = {ROLE_PROJECTOR, owner};
    if (grip->kind == GRIP_TIP)
        sketch_line(sketch, ink, grip->axis.origin, grip->point);
    if (grip->kind == GRIP_TIP && object->meridian != NULL)
        draw_meridians(sketch, ink, grip, lesson);
    if (grip->kind == GRIP_POINT && object->polyhedron != NULL)
        draw_edges(sketch, ink, object->polyhedron);
}

void grips_draw(const GArray *grips, const Lesson *lesson, guint object, Drawing *drawing)
{
    const Owner owner = lesson_owner_of(lesson, object);
    for (guint i = 0; i < grips->len; i++) {
        const Grip *grip = &g_array_index(grips, Grip, i);
        if (grip->object != object)
            continue;
        drawing_add_mark(drawing, owner, grip_turns(grip) ? MARK_TURNING_GRIP : MARK_GRIP,
                         view_point(&grip->view, grip->point));
        draw_guides(grip, lesson, owner, drawing);
    }
}
