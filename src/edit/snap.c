#include "edit/snap.h"

#include "document/evaluate.h"
#include "edit/numbers.h"
#include "geometry/tolerance.h"
#include "lesson/constructions/sphere-limits.h"

#include <glib/gi18n.h>

/* In degrees. */
static const double ROUND_ANGLE = 15;
static const double ANGLE_REACH = 3;
/* Shares of the reach. */
static const double GRID_STEP = 0.7;
static const double NUDGE = 1e-3;

enum {
    NEWTON_STEPS = 6
};

/* A position that the dragged object may take to another. */
typedef struct {
    SnapKind kind;
    /* Zero where it holds, and NAN where it cannot. */
    double (*gap)(const Object *own, const Object *other);
} Condition;

typedef struct {
    const Grip *grip;
    const Element *document;
    const Condition *condition;
    guint other;
    double reach;
} Search;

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
    const AxisPair axes = axis_pair_of(&own->surface, &other->surface);
    if (axes.position != AXES_MEET)
        return NAN;
    const TangentSphere spheres[] = {tangent_sphere_of(&axes, 0), tangent_sphere_of(&axes, 1)};
    return spheres[0].exists && spheres[1].exists ? spheres[0].radius - spheres[1].radius : NAN;
}

static double gap_at(const Search *search, Vec2 coordinates)
{
    g_autoptr(Element) document = element_copy(search->document);
    grip_apply(search->grip, coordinates, document);
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    return scene != NULL ? search->condition->gap(scene_object(scene, search->grip->object),
                                                  scene_object(scene, search->other))
                         : NAN;
}

static double slope_along(const Search *search, Vec2 at, double gap, Vec2 way)
{
    const double nudge = NUDGE * search->reach;
    const double slope = (gap_at(search, vec2_step(at, way, nudge)) - gap) / nudge;
    return fabs(slope) > TOLERANCE_KINK ? slope : 0;
}

/* Newton steps in the one coordinate that does more, so that the other stays round. */
static bool close_gap(const Search *search, Vec2 *coordinates)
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
static bool meet_radius(const Search *search, const Object *other, Vec2 *coordinates)
{
    static const char *const fields[] = {"radius", "minor", "waist", "r1", "r2"};
    const Grip *grip = search->grip;
    const Element *shape = element_find_shape(element_child(search->document, other->source));
    for (size_t i = 0; i < G_N_ELEMENTS(fields) && grip->kind == GRIP_FIELDS && grip->r != NULL;
         i++) {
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
static bool meet_axis(const Search *search, const Object *other, Vec2 *coordinates)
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

static void snap_tip(const Search *search, const Object *other, Snap *snap)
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
static void snap_to_other(Search *search, const Scene *scene, Snap *snap)
{
    static const Condition conditions[] = {{SNAP_AXES_MEET, gap_between_axes},
                                           {SNAP_TANGENT_SPHERE, gap_between_spheres}};
    const Object *other = scene_object(scene, search->other);
    if (search->grip->kind == GRIP_TIP) {
        snap_tip(search, other, snap);
    } else if (meet_radius(search, other, &snap->coordinates)) {
        snap->kind = SNAP_EQUAL_RADII;
    } else {
        snap->kind = meet_axis(search, other, &snap->coordinates) ? SNAP_ON_AXIS : snap->kind;
        for (size_t i = 0; i < G_N_ELEMENTS(conditions) &&
                           scene_object(scene, search->grip->object)->kind == OBJECT_SURFACE;
             i++) {
            search->condition = &conditions[i];
            snap->kind = close_gap(search, &snap->coordinates) ? conditions[i].kind : snap->kind;
        }
    }
}

Snap snap_to_grid(const Grip *grip, Vec2 coordinates, double reach)
{
    if (grip->kind == GRIP_TIP) {
        const double round_angle = ROUND_ANGLE * round(coordinates.x / ROUND_ANGLE);
        return fabs(round_angle - coordinates.x) <= ANGLE_REACH
                   ? (Snap){SNAP_ANGLE, {round_angle, 0}}
                   : (Snap){SNAP_NONE, {round(coordinates.x), 0}};
    }
    const double step = round_step_below(GRID_STEP * reach);
    const bool is_point = grip->kind == GRIP_POINT;
    if (!is_point && grip->r != NULL && fabs(coordinates.x) <= reach)
        coordinates.x = 0;
    return (Snap){
        SNAP_GRID,
        {is_point || grip->r != NULL
             ? grip->r_offset + step * round((coordinates.x - grip->r_offset) / step)
             : coordinates.x,
         is_point || grip->h != NULL ? step * round(coordinates.y / step) : coordinates.y}};
}

Snap snap_grip(const Grip *grip, const Element *document, Vec2 coordinates, double reach)
{
    g_autoptr(Scene) scene = document_evaluate(document, NULL);
    Snap snap = snap_to_grid(grip, coordinates, reach);
    const SnapKind plain = snap.kind;
    for (guint i = 0; scene != NULL && i < scene_length(scene) && snap.kind == plain; i++)
        if (i != grip->object && scene_object(scene, i)->kind == OBJECT_SURFACE)
            snap_to_other(&(Search){grip, document, NULL, i, reach}, scene, &snap);
    return snap;
}

const char *snap_title(SnapKind kind)
{
    static const char *const titles[] = {
        [SNAP_GRID] = N_("On the grid"),
        [SNAP_ANGLE] = N_("A multiple of 15°"),
        [SNAP_PARALLEL] = N_("Parallel to the other axis"),
        [SNAP_SQUARE] = N_("Square to the other axis"),
        [SNAP_ON_AXIS] = N_("On the other axis"),
        [SNAP_AXES_MEET] = N_("The axes meet"),
        [SNAP_EQUAL_RADII] = N_("Equal radii"),
        [SNAP_TANGENT_SPHERE] = N_("A common tangent sphere"),
    };
    return kind == SNAP_NONE ? "" : _(titles[kind]);
}
