#include "edit/snap.h"

#include "document/cuts.h"
#include "document/evaluate.h"
#include "edit/corners.h"
#include "edit/numbers.h"
#include "geometry/order.h"
#include "geometry/tolerance.h"
#include "intersect/tangent-sphere.h"

#include <glib/gi18n.h>

/* In degrees. */
static const double ROUND_ANGLE = 15;
static const double ANGLE_REACH = 3;
/* Shares of the reach. */
static const double GRID_STEP = 0.7;
static const double NUDGE = 1e-3;

enum {
    NEWTON_STEPS = 6,
    MOST_NEIGHBOURS = 8, /* a grip snaps to only so many bodies, the nearest first */
};

/* A position that the dragged object may take to another. */
typedef struct {
    SnapKind kind;
    /* Zero where it holds, and NAN where it cannot. */
    double (*gap)(const Object *own, const Object *other);
} Condition;

/* `document` holds only the parameters, the dragged object and the other, in that order. */
typedef struct {
    const Grip *grip;
    const Element *document;
    const Condition *condition;
    double reach;
} SnapSearch;

typedef struct {
    double distance; /* first, so that neighbours sort as numbers do */
    const Object *body;
} Neighbour;

static double gap_between_axes(const Object *own, const Object *other)
{
    const Vec3 across = vec3_cross(own->surface.frame.z, other->surface.frame.z);
    return vec3_length(across) < TOLERANCE_KINK
               ? NAN
               : vec3_dot(vec3_sub(own->surface.frame.origin, other->surface.frame.origin),
                          vec3_unit(across));
}

static double gap_between_spheres(const Object *own, const Object *other)
{
    if (!object_is_revolved(own) || !object_is_revolved(other))
        return NAN;
    const AxisPair axes = axis_pair_of(&own->surface, &other->surface);
    if (axes.position != AXES_MEET)
        return NAN;
    const TangentSphere spheres[] = {tangent_sphere_of(&axes, 0), tangent_sphere_of(&axes, 1)};
    return spheres[0].exists && spheres[1].exists ? spheres[0].radius - spheres[1].radius : NAN;
}

static double gap_at(const SnapSearch *search, Vec2 coordinates)
{
    g_autoptr(Element) document = element_copy(search->document);
    grip_apply(search->grip, coordinates, document);
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    return scene != NULL ? search->condition->gap(scene_object(scene, 0), scene_object(scene, 1))
                         : NAN;
}

static double slope_along(const SnapSearch *search, Vec2 at, double gap, Vec2 way)
{
    const double nudge = NUDGE * search->reach;
    const double slope = (gap_at(search, vec2_step(at, way, nudge)) - gap) / nudge;
    return fabs(slope) > TOLERANCE_KINK ? slope : 0;
}

/* Newton steps in the one coordinate that does more, so that the other stays round. */
static bool close_gap(const SnapSearch *search, Vec2 *coordinates)
{
    Vec2 at = *coordinates;
    double gap = gap_at(search, at);
    if (isnan(gap))
        return false;
    const Vec2 slopes = {slope_along(search, at, gap, (Vec2){1, 0}),
                         slope_along(search, at, gap, (Vec2){0, 1})};
    const Vec2 way = fabs(slopes.x) >= fabs(slopes.y) ? (Vec2){1, 0} : (Vec2){0, 1};
    double slope = vec2_dot(slopes, way);
    for (int i = 0; i < NEWTON_STEPS && slope != 0; i++) {
        at = vec2_step(at, way, -gap / slope);
        if (!(vec2_distance(at, *coordinates) <= search->reach))
            return false;
        gap = gap_at(search, at);
        if (fabs(gap) <= TOLERANCE_COMPUTED * search->reach) {
            *coordinates = at;
            return true;
        }
        slope = slope_along(search, at, gap, way);
    }
    return false;
}

/* The radii that an object was given. */
static bool meet_radius(const SnapSearch *search, Vec2 *coordinates)
{
    static const char *const fields[] = {"radius", "minor", "waist", "r1", "r2"};
    const Grip *grip = search->grip;
    const Element *shape =
        element_find_shape(element_child(search->document, element_count(search->document) - 1));
    for (size_t i = 0;
         i < G_N_ELEMENTS(fields) && grip->kind == GRIP_FIELDS && grip->fields[0] != NULL; i++) {
        const double radius = schema_find_field(shape->kind, fields[i]) >= 0
                                  ? number_in(search->document, shape, fields[i])
                                  : 0;
        if (radius > 0 && fabs(grip->r_offset + radius - coordinates->x) <= search->reach) {
            coordinates->x = grip->r_offset + radius;
            return true;
        }
    }
    return false;
}

/* As the view shows it. */
static bool meet_axis(const SnapSearch *search, const Object *other, Vec2 *coordinates)
{
    const View *view = &search->grip->view;
    const Frame3 *frame = &other->surface.frame;
    const Vec2 origin = {vec3_dot(frame->origin, view->right), vec3_dot(frame->origin, view->up)};
    const Vec2 run = vec2_scale(view_vector(view, frame->z), 1 / view->scale);
    const Vec2 along = vec2_length(run) > TOLERANCE_KINK ? vec2_unit(run) : (Vec2){0, 0};
    const Vec2 foot = vec2_step(origin, along, vec2_dot(vec2_sub(*coordinates, origin), along));
    if (search->grip->kind != GRIP_POINT || vec2_distance(foot, *coordinates) > search->reach)
        return false;
    *coordinates = foot;
    return true;
}

static void snap_tip(const SnapSearch *search, const Object *other, Snap *snap)
{
    const double quarter = 90;
    const Vec2 run = view_vector(&search->grip->view, other->surface.frame.z);
    const double its = atan2(run.y, run.x) / DEGREE;
    const double quarters = round((snap->coordinates.x - its) / quarter);
    if (vec2_length(run) > TOLERANCE_KINK &&
        fabs(its + quarters * quarter - snap->coordinates.x) <= ANGLE_REACH)
        *snap = (Snap){fmod(quarters, 2) == 0 ? SNAP_PARALLEL : SNAP_SQUARE,
                       {its + quarters * quarter, 0}};
}

/* Each snap starts from what the weaker ones have made, and the strongest is named. */
static void snap_to_other(SnapSearch *search, const Object *own, const Object *other, Snap *snap)
{
    static const Condition conditions[] = {{SNAP_AXES_MEET, gap_between_axes},
                                           {SNAP_TANGENT_SPHERE, gap_between_spheres}};
    if (search->grip->kind == GRIP_TIP) {
        snap_tip(search, other, snap);
        return;
    }
    if (meet_radius(search, &snap->coordinates)) {
        snap->kind = SNAP_EQUAL_RADII;
        return;
    }
    if (meet_axis(search, other, &snap->coordinates))
        snap->kind = SNAP_ON_AXIS;
    for (size_t i = 0; i < G_N_ELEMENTS(conditions) && object_is_body(own); i++) {
        search->condition = &conditions[i];
        if (close_gap(search, &snap->coordinates))
            snap->kind = conditions[i].kind;
    }
}

static void append_uncut(Element *pair, const Element *object)
{
    Element *copy = element_copy(object);
    if (element_may_cut(copy))
        element_set(copy, "cuts", NULL);
    g_ptr_array_add(pair->children, copy);
}

/* A search evaluates its document many times, so that holds no more than it must. */
static void snap_in_pair(Grip grip, const Element *document, const Object *const objects[2],
                         double reach, Snap *snap)
{
    g_autoptr(Element) pair = element_new(ELEMENT_EPURE);
    element_set(pair, "units", element_get(document, "units"));
    for (guint i = 0; i < element_count(document); i++)
        if (element_child(document, i)->kind == ELEMENT_PARAM)
            g_ptr_array_add(pair->children, element_copy(element_child(document, i)));
    grip.path.places[0] = element_count(pair);
    append_uncut(pair, element_child(document, objects[0]->source));
    append_uncut(pair, element_child(document, objects[1]->source));
    snap_to_other(&(SnapSearch){&grip, pair, NULL, reach}, objects[0], objects[1], snap);
}

/* The other bodies (Neighbour), by how far their axes pass from the grip. */
static GArray *find_neighbours(const Grip *grip, const Scene *scene, Vec2 coordinates)
{
    const Vec3 at =
        grip->kind == GRIP_POINT
            ? vec3_add(grip->point,
                       view_direction(&grip->view, vec2_sub(coordinates, grip->coordinates)))
            : grip->point;
    GArray *neighbours = g_array_new(FALSE, FALSE, sizeof(Neighbour));
    for (guint i = 0; i < scene_length(scene); i++) {
        const Object *body = scene_object(scene, i);
        if (i != grip->object && object_is_body(body))
            g_array_append_vals(
                neighbours,
                &(Neighbour){vec3_length(line_offset(surface_axis(&body->surface), at)), body}, 1);
    }
    g_array_sort(neighbours, compare_doubles);
    return g_array_set_size(neighbours, MIN(neighbours->len, MOST_NEIGHBOURS));
}

static void snap_to_bodies(const Grip *grip, const Element *document, double reach, Snap *snap)
{
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    if (scene == NULL)
        return;
    const SnapKind plain = snap->kind;
    g_autoptr(GArray) neighbours = find_neighbours(grip, scene, snap->coordinates);
    for (guint i = 0; i < neighbours->len && snap->kind == plain; i++)
        snap_in_pair(*grip, document,
                     (const Object *const[]){scene_object(scene, grip->object),
                                             g_array_index(neighbours, Neighbour, i).body},
                     reach, snap);
}

/* Gives the dragged corner the same `field` as a corner next to it, if that is within reach. */
static bool meet_corner(const Grip *grip, const Element *document, const char *field, double reach,
                        double *coordinate)
{
    const Element *shape = path_find(document, path_ancestor(grip->path, grip->path.depth - 1));
    const guint count = corners_count(shape);
    guint own = 0;
    while (corners_get(shape, own) != path_find(document, grip->path))
        own++;
    const guint beside[] = {(own + 1) % count, (own + count - 1) % count};
    for (size_t i = 0; i < G_N_ELEMENTS(beside) && field != NULL; i++) {
        const double its = number_in(document, corners_get(shape, beside[i]), field);
        if (fabs(its - *coordinate) <= reach) {
            *coordinate = its;
            return true;
        }
    }
    return false;
}

static void snap_corner(const Grip *grip, const Element *document, double reach, Snap *snap)
{
    if (meet_corner(grip, document, grip->fields[0], reach, &snap->coordinates.x))
        snap->kind = SNAP_IN_LINE;
    if (meet_corner(grip, document, grip->fields[1], reach, &snap->coordinates.y))
        snap->kind = SNAP_IN_LINE;
}

static Snap snap_angle(double degrees)
{
    const double round_angle = ROUND_ANGLE * round(degrees / ROUND_ANGLE);
    if (fabs(round_angle - degrees) <= ANGLE_REACH)
        return (Snap){SNAP_ANGLE, {round_angle, 0}};
    return (Snap){SNAP_NONE, {round(degrees), 0}};
}

Snap snap_to_grid(const Grip *grip, Vec2 coordinates, double reach)
{
    if (grip_turns(grip))
        return snap_angle(coordinates.x);
    const double step = round_step_below(GRID_STEP * reach);
    const bool is_point = grip->kind == GRIP_POINT;
    if (grip->kind != GRIP_SLIDE && grip->fields[0] != NULL && fabs(coordinates.x) <= reach)
        coordinates.x = 0;
    if (is_point || grip->fields[0] != NULL)
        coordinates.x = grip->r_offset + step * round((coordinates.x - grip->r_offset) / step);
    if (is_point || grip->fields[1] != NULL)
        coordinates.y = step * round(coordinates.y / step);
    return (Snap){SNAP_GRID, coordinates};
}

Snap snap_grip(const Grip *grip, const Element *document, Vec2 coordinates, double reach)
{
    Snap snap = snap_to_grid(grip, coordinates, reach);
    if (element_is_corner(path_find(document, grip->path)))
        snap_corner(grip, document, reach, &snap);
    else if (grip->kind < GRIP_SLIDE)
        snap_to_bodies(grip, document, reach, &snap);
    return snap;
}

const char *snap_title(SnapKind kind)
{
    static const char *const titles[] = {
        [SNAP_GRID] = N_("On the grid"),
        [SNAP_ANGLE] = N_("A multiple of 15°"),
        [SNAP_IN_LINE] = N_("In line with the next corner"),
        [SNAP_PARALLEL] = N_("Parallel to the other axis"),
        [SNAP_SQUARE] = N_("Square to the other axis"),
        [SNAP_ON_AXIS] = N_("On the other axis"),
        [SNAP_AXES_MEET] = N_("The axes meet"),
        [SNAP_EQUAL_RADII] = N_("Equal radii"),
        [SNAP_TANGENT_SPHERE] = N_("A common tangent sphere"),
    };
    return kind == SNAP_NONE ? "" : _(titles[kind]);
}
