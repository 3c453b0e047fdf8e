/* Where the grips are. */
#include "edit/grips.h"

#include "document/evaluate.h"
#include "edit/chain.h"
#include "edit/numbers.h"
#include "geometry/polyline.h"

/* Shares of the objects' size. */
static const double TIP_BEYOND = 0.035;
static const double NORMAL_LENGTH = 0.3;
/* A direction that a view shortens more than this cannot be dragged along. */
static const double LEAST_SHOWN = 0.2;

enum {
    MAX_GRIPS = 2000
};

typedef struct {
    const Element *document;
    const Lesson *lesson;
    Grip blank; /* with the object and the view */
    GArray *grips;
} Finder;

bool view_has_grips(const View *view)
{
    return view->right.x == 1 && (view->up.z == 1 || view->up.y == 1);
}

static bool shows_axis(const Grip *grip)
{
    return vec3_length(vec3_reject(grip->axis.direction, grip->view.toward)) >= LEAST_SHOWN;
}

static Grip blank_grip(const Lesson *lesson, guint index, const View *view)
{
    const Object *object = scene_object(lesson->scene, index);
    Grip grip = {.object = index,
                 .view = *view,
                 .axis = object->kind == OBJECT_SURFACE ? surface_axis(&object->surface)
                                                        : object->line};
    const Vec3 across = shows_axis(&grip) ? vec3_cross(grip.axis.direction, view->toward)
                                          : vec3_reject(view->right, grip.axis.direction);
    grip.outward =
        vec3_scale(vec3_unit(across), vec3_dot(across, object->surface.frame.x) < 0 ? -1 : 1);
    return grip;
}

/* One on the meridian and one on its reflection. End on, only the radius can be dragged. */
static void add_pair(const Finder *finder, Grip grip, Vec2 at)
{
    if (!shows_axis(&grip)) {
        if (grip.kind != GRIP_FIELDS || grip.r == NULL || at.x == 0)
            return;
        grip.h = NULL;
    }
    grip.coordinates = at;
    for (int side = 0; side < 2 && finder->grips->len < MAX_GRIPS; side++) {
        grip.point = vec3_step(line_at(grip.axis, at.y), grip.outward, at.x);
        g_array_append_val(finder->grips, grip);
        grip.outward = vec3_scale(grip.outward, -1);
    }
}

static Grip fields_grip(const Finder *finder, Path path, const char *r, const char *h)
{
    Grip grip = finder->blank;
    grip.kind = GRIP_FIELDS;
    grip.path = path;
    grip.r = r;
    grip.h = h;
    return grip;
}

static void add_point(const Finder *finder, Path path, const char *r, const char *h)
{
    add_pair(finder, fields_grip(finder, path, r, h),
             point_in(finder->document, path_find(finder->document, path), r, h));
}

static void add_arc_middle(const Finder *finder, Path path)
{
    const Element *arc = path_find(finder->document, path);
    const Vec2 angles = point_in(finder->document, arc, "from", "to");
    Grip grip = fields_grip(finder, path, "r", "h");
    grip.kind = GRIP_BULGE;
    add_pair(finder, grip,
             vec2_step(point_in(finder->document, arc, "r", "h"),
                       vec2_polar(DEGREE * (angles.x + angles.y) / 2),
                       number_in(finder->document, arc, "radius")));
}

static void add_piece(const Finder *finder, Path path)
{
    const Element *piece = path_find(finder->document, path);
    Vec2 ends[2];
    for (guint i = 0; i < element_count(piece); i++)
        if (element_child(piece, i)->kind == ELEMENT_SPLINE_POINT)
            add_point(finder, path_child(path, i), "r", "h");
    if (piece->kind == ELEMENT_SEGMENT) {
        add_point(finder, path, "r1", "h1");
        add_point(finder, path, "r2", "h2");
    } else if (piece->kind == ELEMENT_ARC && chain_ends(finder->document, path, ends)) {
        Grip grip = fields_grip(finder, path, "r", "h");
        grip.kind = GRIP_END;
        for (grip.end = 0; grip.end < 2; grip.end++)
            add_pair(finder, grip, ends[grip.end]);
        add_arc_middle(finder, path);
    }
}

/* A radius is dragged where the shape has it, and an end by its rim, or by its pole. */
static void add_radius_and_ends(const Finder *finder, Path path)
{
    const Element *shape = path_find(finder->document, path);
    const bool has_waist = schema_find_field(shape->kind, "waist") >= 0;
    const char *width = has_waist ? "waist" : "radius";
    Vec2 ends[2];
    if (!chain_ends(finder->document, path, ends))
        return;
    const bool widens_start = shape->kind == ELEMENT_PSEUDOSPHERE;
    const bool widens_end = shape->kind == ELEMENT_PARABOLOID || shape->kind == ELEMENT_HYPERBOLOID;
    if (has_waist || (!widens_start && !widens_end))
        add_pair(finder, fields_grip(finder, path, width, NULL),
                 (Vec2){number_in(finder->document, shape, width), (ends[0].y + ends[1].y) / 2});
    add_pair(finder, fields_grip(finder, path, widens_start ? "radius" : NULL, "h1"), ends[0]);
    add_pair(finder, fields_grip(finder, path, widens_end ? "radius" : NULL, "h2"), ends[1]);
}

static void add_shape(const Finder *finder, Path path)
{
    const Element *shape = path_find(finder->document, path);
    if (shape->kind == ELEMENT_MERIDIAN) {
        for (guint i = 0; i < element_count(shape); i++)
            add_piece(finder, path_child(path, i));
    } else if (shape->kind == ELEMENT_CONE) {
        add_point(finder, path, "r1", "h1");
        add_point(finder, path, "r2", "h2");
    } else if (shape->kind == ELEMENT_SPHERE) {
        add_pair(finder, fields_grip(finder, path, "radius", NULL),
                 point_in(finder->document, shape, "radius", "h"));
    } else if (shape->kind == ELEMENT_TORUS) {
        const Vec2 centre = point_in(finder->document, shape, "major", "h");
        Grip tube = fields_grip(finder, path, "minor", NULL);
        tube.r_offset = centre.x;
        add_pair(finder, tube,
                 (Vec2){centre.x + number_in(finder->document, shape, "minor"), centre.y});
        add_point(finder, path, "major", "h");
    } else {
        add_radius_and_ends(finder, path);
    }
}

static Grip add_position(const Finder *finder, Path path, Vec3 point)
{
    Grip grip = finder->blank;
    grip.kind = GRIP_POINT;
    grip.path = path;
    grip.point = grip.axis.origin = point;
    grip.coordinates = (Vec2){vec3_dot(point, grip.view.right), vec3_dot(point, grip.view.up)};
    g_array_append_val(finder->grips, grip);
    return grip;
}

static void add_control_points(const Finder *finder, Path path, const Patch *patch)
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
static void add_line(const Finder *finder, Path path, double tip)
{
    Grip grip = add_position(finder, path, finder->blank.axis.origin);
    const Vec2 run = view_vector(&grip.view, grip.axis.direction);
    grip.kind = GRIP_TIP;
    grip.point = line_at(grip.axis, tip);
    grip.coordinates = (Vec2){atan2(run.y, run.x) / DEGREE, 0};
    if (shows_axis(&grip))
        g_array_append_val(finder->grips, grip);
}

static void add_object(const Finder *finder)
{
    const Object *object = scene_object(finder->lesson->scene, finder->blank.object);
    const Path path = path_child(PATH_ROOT, object->source);
    const Element *element = path_find(finder->document, path);
    const double size = finder->lesson->part->size;
    if (object->kind == OBJECT_PLANE || object->kind == OBJECT_LINE)
        add_line(finder, path, NORMAL_LENGTH * size);
    if (object->kind == OBJECT_PATCH)
        add_control_points(finder, path, object->patch);
    if (object->kind != OBJECT_SURFACE)
        return;
    const Interval heights = interval_widen(object->meridian->box.y, TIP_BEYOND * size);
    add_line(finder, path_to(finder->document, path, element_find(element, ELEMENT_AXIS)),
             interval_middle(heights) >= 0 ? heights.hi : heights.lo);
    add_shape(finder, path_to(finder->document, path, element_find_shape(element)));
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
            add_object(&(Finder){document, lesson,
                                 blank_grip(lesson, i - 1, layout_view(step->layout, view)),
                                 grips});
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
        nearest = distance < reach ? grip : nearest;
        reach = MIN(reach, distance);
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
        if (!step_has_grips_in(step, view) || !shows_axis(&blank) || distance >= least)
            continue;
        least = distance;
        *grip = fields_grip(&(Finder){.blank = blank}, PATH_ROOT, "r", "h");
    }
    if (isfinite(least) && grip_coordinates_at(grip, spot).x < 0)
        grip->outward = vec3_scale(grip->outward, -1);
    return isfinite(least);
}

static void draw_meridians(const Grip *grip, const Lesson *lesson, Owner owner, Drawing *drawing)
{
    const Object *object = scene_object(lesson->scene, grip->object);
    const Layout layout = {.panels = {{.view = grip->view}}, .count = 1};
    const Sketch sketch = {drawing, &layout, 0};
    sketch_line(sketch, (Ink){ROLE_PROJECTOR, owner}, grip->axis.origin, grip->point);
    for (int side = -1;
         side <= 1 && object->kind == OBJECT_SURFACE && !surface_is_partial(&object->surface);
         side += 2) {
        const Frame3 frame = frame3_toward(grip->axis, vec3_scale(grip->outward, side));
        g_autoptr(GArray) meridian =
            polyline_of_meridian(object->meridian, &frame, lesson->part->chord_tolerance);
        sketch_polyline(sketch, (Ink){ROLE_PROJECTOR, owner}, meridian);
    }
}

void grips_draw(const GArray *grips, const Lesson *lesson, guint object, Drawing *drawing)
{
    const Owner owner = lesson_owner_of(lesson, object);
    for (guint i = 0; i < grips->len; i++) {
        const Grip *grip = &g_array_index(grips, Grip, i);
        if (grip->object != object)
            continue;
        drawing_add_mark(drawing, owner, grip->kind == GRIP_TIP ? MARK_TURNING_GRIP : MARK_GRIP,
                         view_point(&grip->view, grip->point));
        if (grip->kind == GRIP_TIP)
            draw_meridians(grip, lesson, owner, drawing);
    }
}
