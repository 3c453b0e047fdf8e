#include "projection/shade.h"

#include "geometry/order.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

enum {
    HATCHES = 44
};

/* The light in the half plane of the axis that holds it: a point, or with no weight a direction. */
typedef struct {
    const Surface *surface;
    Vec2 place;
    double weight, bearing;
    double outward; /* 1 if the outside is to the right of the meridian, and else −1 */
    double chord_tolerance;
} Lamp;

/* On a parallel, the light falls on the outside where `swing` cos θ + `steady` is positive. */
typedef struct {
    double swing, steady;
} Lighting;

/* A point light is moved a hair off the object's origin, from which an outline takes its bearings.
 */
Eye shade_eye(const Light *light, const Object *object)
{
    if (light->source != LIGHT_POINT)
        return (Eye){.toward = light->toward};
    const Frame3 *frame = &object->surface.frame;
    const double hair = TOLERANCE_WELD * object_ball(object).radius;
    const bool is_at_origin = vec3_distance(light->point, frame->origin) < hair;
    return (Eye){{0, 0, 1}, true, vec3_step(light->point, frame->z, is_at_origin ? hair : 0)};
}

static GArray *own_meridian(const Surface *surface, double chord_tolerance)
{
    return polyline_of_meridian(surface->meridian, &FRAME3_WORLD, chord_tolerance);
}

static Lamp lamp_for(const Surface *surface, const Light *light, double chord_tolerance)
{
    const bool is_point = light->source == LIGHT_POINT;
    const Vec3 local = is_point ? frame3_local(&surface->frame, light->point)
                                : frame3_local_vector(&surface->frame, light->toward);
    g_autoptr(GArray) meridian = own_meridian(surface, chord_tolerance);
    double volume = 0;
    for (guint i = 1; i < meridian->len; i++)
        volume += pow(polyline_point(meridian, i).x + polyline_point(meridian, i - 1).x, 2) *
                  (polyline_point(meridian, i).z - polyline_point(meridian, i - 1).z);
    return (Lamp){surface,
                  {hypot(local.x, local.y), local.z},
                  is_point,
                  atan2(local.y, local.x),
                  volume < 0 ? -1 : 1,
                  chord_tolerance};
}

static Lighting lighting_at(const Lamp *lamp, Vec2 point, Vec2 tangent)
{
    const Vec2 normal =
        vec2_scale((Vec2){tangent.y, point.x < 0 ? tangent.x : -tangent.x}, lamp->outward);
    return (Lighting){normal.x * lamp->place.x,
                      normal.y * lamp->place.y -
                          lamp->weight * (normal.x * fabs(point.x) + normal.y * point.y)};
}

/* The arcs of a parallel on which the two lightings differ. */
static void add_differing(const Lamp *lamp, Vec2 point, const Lighting lightings[2], GArray *arcs)
{
    const Circle circle = surface_parallel(lamp->surface, point);
    double angles[] = {0, G_PI, 0, 0};
    for (int i = 0; i < 2; i++)
        angles[2 + i] = fabs(lightings[i].steady) < fabs(lightings[i].swing)
                            ? acos(-lightings[i].steady / lightings[i].swing)
                            : 0;
    qsort(angles, G_N_ELEMENTS(angles), sizeof *angles, compare_doubles);
    for (size_t i = 1; i < G_N_ELEMENTS(angles) && circle.radius > lamp->chord_tolerance; i++) {
        const Interval arc = {angles[i - 1], angles[i]};
        const double cosine = cos(interval_middle(arc));
        if (arc.lo == arc.hi || (lightings[0].swing * cosine + lightings[0].steady > 0) ==
                                    (lightings[1].swing * cosine + lightings[1].steady > 0))
            continue;
        for (int side = -1; side <= 1; side += 2)
            g_array_append_vals(
                arcs,
                &(Curve){.points = polyline_of_arc(
                             &circle, interval_shift(interval_scale(arc, side), lamp->bearing),
                             lamp->chord_tolerance)},
                1);
    }
}

/* A sharp edge is a shade line where one of its faces is lit and the other is not. */
static void add_edges(const Lamp *lamp, GArray *lines)
{
    const Meridian *meridian = lamp->surface->meridian;
    const guint count = meridian_length(meridian);
    for (guint i = 0; i < count; i++) {
        const Piece *before = meridian_piece(meridian, (i + count - 1) % count);
        const Piece *after = meridian_piece(meridian, i);
        const Vec2 joint = meridian_joint(meridian, i);
        if (meridian_joint_kind(meridian, i) == JOINT_EDGE)
            add_differing(
                lamp, joint,
                (Lighting[]){lighting_at(lamp, joint, piece_tangent(before, before->range.hi)),
                             lighting_at(lamp, joint, piece_tangent(after, after->range.lo))},
                lines);
    }
}

GArray *shade_edges_of(const Surface *surface, const Light *light, double chord_tolerance)
{
    const Lamp lamp = lamp_for(surface, light, chord_tolerance);
    GArray *lines = curves_new();
    add_edges(&lamp, lines);
    curves_trim_to_sweep(lines, surface, chord_tolerance);
    return lines;
}

GArray *shade_lines_of(const Object *object, const Light *light, double chord_tolerance)
{
    const Lamp lamp = lamp_for(&object->surface, light, chord_tolerance);
    GArray *lines =
        silhouette_of(&object->surface, (Eye[]){shade_eye(light, object)}, chord_tolerance);
    add_edges(&lamp, lines);
    curves_trim_to_sweep(lines, &object->surface, chord_tolerance);
    return lines;
}

GArray *shade_hatching_of(const Surface *surface, const Light *light, double chord_tolerance)
{
    const Lamp lamp = lamp_for(surface, light, chord_tolerance);
    const double spacing = box2_diagonal(surface->meridian->box) / HATCHES;
    g_autoptr(GArray) meridian = own_meridian(surface, chord_tolerance);
    GArray *hatching = curves_new();
    double ahead = spacing / 2;
    for (guint i = 1; i < meridian->len; i++) {
        const Vec3 *chord = &g_array_index(meridian, Vec3, i - 1);
        const Vec2 run = {chord[1].x - chord[0].x, chord[1].z - chord[0].z};
        while (ahead < vec2_length(run)) {
            const Vec2 point = vec2_step((Vec2){chord[0].x, chord[0].z}, vec2_unit(run), ahead);
            add_differing(&lamp, point, (Lighting[]){lighting_at(&lamp, point, run), {0, 1}},
                          hatching);
            ahead += spacing;
        }
        ahead -= vec2_length(run);
    }
    curves_trim_to_sweep(hatching, surface, chord_tolerance);
    return hatching;
}
