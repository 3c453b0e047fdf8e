#include "sheet/sizes.h"

#include "geometry/order.h"
#include "geometry/tolerance.h"
#include "intersect/plan.h"
#include "part/material.h"

#include <glib/gi18n.h>

/* A meridian with more joints than this gets only its overall sizes. */
enum {
    MAX_JOINTS = 7
};

typedef struct {
    const Part *part;
    const Object *object;
    GArray *sizes;
} Surveyor;

static void add(const Surveyor *surveyor, const char *name, const char *symbol, const char *meaning,
                Size size)
{
    if (size.value <= TOLERANCE_GIVEN * (size.kind == SIZE_ANGLE ? 1 : surveyor->part->size))
        return;
    size.id = phrase_printf("%s.%s", surveyor->object->id, name);
    size.text =
        size.kind == SIZE_ANGLE
            ? angle_phrase(size.value)
            : phrase_printf(
                  "%s%s", symbol,
                  number_phrase(size.value, decimals_for(part_detail_size(surveyor->part))).text);
    size.meaning = phrase_printf("%s, %s: %s", surveyor->object->name, meaning, size.text.text);
    g_array_append_val(surveyor->sizes, size);
}

static bool point_exists(const Surveyor *surveyor, Vec3 point)
{
    const Part *part = surveyor->part;
    const PartFace *face =
        part_nearest_face(part, (guint)(surveyor->object - scene_object(part->scene, 0)), point);
    return part_face_exists_beside(part, face, (Line){point, vec3_unit(ODD_DIRECTION)});
}

static bool exists_at(const Surveyor *surveyor, Vec2 on_meridian)
{
    const Surface *surface = &surveyor->object->surface;
    return point_exists(surveyor, shear_point(&surveyor->object->shear,
                                              surface_point(surface, on_meridian,
                                                            interval_middle(surface->sweep))));
}

static void add_diameter(const Surveyor *surveyor, const char *name, Vec2 on_meridian)
{
    Circle circle = surface_parallel(&surveyor->object->surface, on_meridian);
    circle.centre = shear_point(&surveyor->object->shear, circle.centre);
    add(surveyor, name, "⌀", _("diameter"),
        (Size){.kind = SIZE_DIAMETER,
               .points = {circle.centre},
               .directions = {circle.normal},
               .radius = circle.radius,
               .value = 2 * circle.radius});
}

static void add_length(const Surveyor *surveyor, const char *name, const char *meaning, Vec3 from,
                       Vec3 to)
{
    add(surveyor, name, "", meaning,
        (Size){.kind = SIZE_LENGTH, .points = {from, to}, .value = vec3_distance(from, to)});
}

static void survey_torus(const Surveyor *surveyor, const Piece *arc)
{
    const Surface *surface = &surveyor->object->surface;
    const Circle ring = surface_parallel(surface, arc->c[0]);
    const Vec3 tube = surface_point(surface, arc->c[0], surface->sweep.lo);
    const Vec3 outward = vec3_unit(
        vec3_sub(surface_point(surface, arc->c[0], interval_at(surface->sweep, 0.8)), ring.centre));
    const double minor = vec2_length(arc->c[1]);
    add(surveyor, "minor", "⌀", _("tube"),
        (Size){.kind = SIZE_DIAMETER,
               .points = {tube},
               .directions = {vec3_unit(vec3_cross(ring.normal, vec3_sub(tube, ring.centre)))},
               .radius = minor,
               .value = 2 * minor});
    if (surface_is_partial(surface))
        add(surveyor, "major", "R", _("ring"),
            (Size){.kind = SIZE_RADIAL,
                   .points = {ring.centre},
                   .directions = {ring.normal, outward},
                   .radius = ring.radius,
                   .value = ring.radius});
    else
        add_diameter(surveyor, "major", arc->c[0]);
}

/* Each different radius once, at a joint that exists if there is one; and each different height. */
static void survey_joints(const Surveyor *surveyor)
{
    const Meridian *meridian = surveyor->object->meridian;
    const Line axis = surface_axis(&surveyor->object->surface);
    const guint count = meridian_length(meridian);
    const Vec2 start = meridian_joint(meridian, 0);
    for (guint i = 0; i <= count; i++) {
        const Vec2 joint = meridian_joint(meridian, i);
        bool has_radius = false;
        bool has_height = false;
        for (guint k = 0; k <= count && count < MAX_JOINTS; k++) {
            const Vec2 other = meridian_joint(meridian, k);
            const bool is_better = exists_at(surveyor, other) != exists_at(surveyor, joint)
                                       ? exists_at(surveyor, other)
                                       : k > i;
            has_radius = has_radius || (is_better && fabs(fabs(other.x) - fabs(joint.x)) <=
                                                         TOLERANCE_GIVEN * fabs(joint.x));
            has_height = has_height || (k > i && other.y == joint.y);
        }
        if (i > 0 && i < count &&
            (count >= MAX_JOINTS || (meridian_piece(meridian, i)->kind == PIECE_CUBIC &&
                                     meridian_joint_kind(meridian, i) == JOINT_SMOOTH)))
            continue;
        if (!has_radius)
            add_diameter(surveyor, phrase_printf("diameter%u", i + 1).text, joint);
        if (!has_height && (i == count || meridian_joint_kind(meridian, i) != JOINT_SMOOTH))
            add_length(surveyor, phrase_printf("length%u", i).text, _("length"),
                       line_at(axis, start.y), line_at(axis, joint.y));
    }
}

/* A slanting direction in which the sphere's frontal outline is not buried. */
static Vec3 free_direction(const Surveyor *surveyor, Ball ball)
{
    const int tries = 12;
    Vec3 direction = {0, 0, 0};
    for (int i = 0; i < tries; i++) {
        const Vec2 turn = vec2_polar(G_PI_4 + 2 * G_PI * i / tries);
        direction = (Vec3){turn.x, 0, turn.y};
        if (point_exists(surveyor, vec3_step(ball.centre, direction, ball.radius)))
            break;
    }
    return direction;
}

/* A regular base by the circle through its corners, and any other by where its corners lie. */
static void survey_polyhedron(const Surveyor *surveyor)
{
    const Polyhedron *polyhedron = surveyor->object->polyhedron;
    const Frame3 *frame = &polyhedron->frame;
    const Vec3 ends[] = {frame3_point(frame, (Vec3){0, 0, polyhedron->heights[0]}),
                         frame3_point(frame, (Vec3){0, 0, polyhedron->heights[1]})};
    add_length(surveyor, "length1", _("length"), ends[0], ends[1]);
    if (surveyor->object->shape == SHAPE_REGULAR_PRISM ||
        surveyor->object->shape == SHAPE_REGULAR_PYRAMID) {
        const double radius = vec2_length(polygon_corner(polyhedron->base, 0));
        add(surveyor, "corners", "⌀", _("circle through the corners"),
            (Size){.kind = SIZE_RADIAL,
                   .points = {ends[0]},
                   .directions = {frame->z, vec3_unit(vec3_add(frame->x, frame->y))},
                   .radius = radius,
                   .value = 2 * radius,
                   .draws_circle = true});
        return;
    }
    Box2 box = BOX2_EMPTY;
    for (guint i = 0; i < polyhedron->base->len; i++)
        box = box2_include(box, polygon_corner(polyhedron->base, i));
    const Vec3 origin = polyhedron_point(polyhedron, (Vec2){box.x.lo, box.y.lo}, 0);
    add_length(surveyor, "width", _("width"), origin,
               polyhedron_point(polyhedron, (Vec2){box.x.hi, box.y.lo}, 0));
    add_length(surveyor, "depth", _("depth"), origin,
               polyhedron_point(polyhedron, (Vec2){box.x.lo, box.y.hi}, 0));
}

/* How far the far end of an oblique body is shifted. */
static void survey_lean(const Surveyor *surveyor)
{
    const Frame3 *frame = &surveyor->object->surface.frame;
    Interval heights;
    const Line axis = object_axis(surveyor->object, &heights);
    const Vec3 ends[] = {line_at(axis, heights.lo), line_at(axis, heights.hi)};
    const Vec3 shift = frame3_local_vector(frame, vec3_sub(ends[1], ends[0]));
    add_length(surveyor, "shift-u", _("shift of the far end"),
               vec3_step(ends[1], frame->x, -shift.x), ends[1]);
    add_length(surveyor, "shift-v", _("shift of the far end"),
               vec3_step(ends[1], frame->y, -shift.y), ends[1]);
}

/* At the far end of the body, to the side of its 0°. */
static void survey_wall(const Surveyor *surveyor)
{
    const Object *object = surveyor->object;
    const Meridian *bore = object->bore->meridian;
    const Piece *piece = meridian_piece(bore, meridian_length(bore) / 2);
    const double share = piece->kind == PIECE_SEGMENT ? 1 : 0.5;
    const Vec3 inner =
        surface_point(&object->bore->surface, piece_at(piece, interval_at(piece->range, share)),
                      object->surface.sweep.lo);
    const Vec3 outward = vec3_unit(vec3_sub(surface_foot(&object->surface, inner).point, inner));
    add_length(surveyor, "wall", _("wall"), inner, vec3_step(inner, outward, object->wall));
}

/* At the far end of a prism, across the middle of the first side. */
static void survey_flat_wall(const Surveyor *surveyor)
{
    const Object *object = surveyor->object;
    const Polyhedron *bore = object->bore->polyhedron;
    const Vec2 middle =
        vec2_lerp(polygon_corner(bore->base, 0), polygon_corner(bore->base, 1), 0.5);
    const Vec2 outer = vec2_step(middle, polygon_inward_normal(bore->base, 0), -object->wall);
    add_length(surveyor, "wall", _("wall"), polyhedron_point(bore, middle, 1),
               polyhedron_point(bore, outer, 1));
}

static void survey_body(const Surveyor *surveyor)
{
    const Object *object = surveyor->object;
    Ball ball;
    if (object_is_sphere(object, &ball)) {
        const Vec3 outward = free_direction(surveyor, ball);
        add(surveyor, "diameter", "S⌀", _("diameter"),
            (Size){.kind = SIZE_RADIAL,
                   .points = {ball.centre},
                   .directions = {{0, 0, 0}, outward},
                   .radius = ball.radius,
                   .value = 2 * ball.radius});
    } else if (object->shape == SHAPE_TORUS) {
        survey_torus(surveyor, meridian_piece(object->meridian, 0));
    } else if (object->polyhedron != NULL) {
        survey_polyhedron(surveyor);
    } else {
        survey_joints(surveyor);
    }
    survey_lean(surveyor);
    if (object->bore != NULL && object->polyhedron != NULL)
        survey_flat_wall(surveyor);
    else if (object->bore != NULL)
        survey_wall(surveyor);
}

/* The point of its axis from which a surface is measured. */
static Vec3 datum_of(const Object *object)
{
    if (object->polyhedron != NULL)
        return line_at(surface_axis(&object->surface), object->polyhedron->heights[0]);
    const Piece *first = meridian_piece(object->meridian, 0);
    const bool is_round = object->shape == SHAPE_SPHERE || object->shape == SHAPE_TORUS;
    return line_at(surface_axis(&object->surface), is_round ? first->c[0].y : piece_start(first).y);
}

static void add_offsets(const Surveyor *surveyor, Line base, Vec3 point)
{
    const Vec3 offset = line_offset(base, point);
    const Frame3 frame = frame3_about(base);
    const Vec3 foot = vec3_sub(point, offset);
    const Vec3 corner = vec3_step(foot, frame.x, vec3_dot(offset, frame.x));
    add_length(surveyor, "offset-x", _("offset"), foot, corner);
    add_length(surveyor, "offset-y", _("offset"), corner, point);
    add_length(surveyor, "height", _("place on the first axis"), base.origin, foot);
}

/* How an object lies to the first surface. */
static void survey_position(const Surveyor *surveyor, const Object *first)
{
    const Object *object = surveyor->object;
    const Line base = {datum_of(first), first->surface.frame.z};
    const Line own =
        object_is_body(object) ? (Line){datum_of(object), object->surface.frame.z} : object->line;
    const Vec3 common = vec3_cross(base.direction, own.direction);
    if (object_is_plane(object)) {
        const Vec3 trace = vec3_unit(vec3_reject(base.direction, own.direction));
        const double rise = vec3_dot(base.direction, own.direction);
        const Vec3 meeting =
            fabs(rise) > TOLERANCE_KINK
                ? line_at(base, -line_height(own, base.origin) / rise)
                : vec3_step(base.origin, own.direction, -line_height(own, base.origin));
        add_length(surveyor, "height", _("place on the first axis"), base.origin, meeting);
        if (vec3_length(common) > TOLERANCE_KINK)
            add(surveyor, "angle", "", _("angle to the first axis"),
                (Size){.kind = SIZE_ANGLE,
                       .points = {meeting},
                       .directions = {base.direction, trace},
                       .value = asin(fabs(rise))});
        return;
    }
    if (object->shape == SHAPE_SPHERE || vec3_length(common) < TOLERANCE_KINK) {
        add_offsets(surveyor, base, own.origin);
        return;
    }
    const Vec3 nearest =
        line_at(own, vec3_dot(vec3_cross(vec3_sub(base.origin, own.origin), base.direction),
                              vec3_scale(common, -1)) /
                         vec3_dot(common, common));
    const Vec3 ray =
        vec3_scale(own.direction, vec3_dot(own.direction, base.direction) < 0 ? -1 : 1);
    add_offsets(surveyor, base, nearest);
    if (object_is_body(object))
        add_length(surveyor, "start", _("start from the first axis"), own.origin, nearest);
    if (fabs(vec3_dot(ray, base.direction)) > TOLERANCE_GIVEN)
        add(surveyor, "angle", "", _("angle to the first axis"),
            (Size){.kind = SIZE_ANGLE,
                   .points = {nearest},
                   .directions = {base.direction, ray},
                   .value = acos(vec3_dot(ray, base.direction))});
}

/* Leaders and angles come last, since they go wherever there is room. */
static int compare_sizes(gconstpointer first, gconstpointer second)
{
    const Size *a = first;
    const Size *b = second;
    return compare_numbers(a->kind >= SIZE_RADIAL ? DBL_MAX : a->value,
                           b->kind >= SIZE_RADIAL ? DBL_MAX : b->value);
}

GArray *sizes_of(const Part *part)
{
    GArray *sizes = g_array_new(FALSE, FALSE, sizeof(Size));
    const Object *first = NULL;
    for (guint i = 0; i < scene_length(part->scene) && first == NULL; i++)
        if (object_is_body(scene_object(part->scene, i)))
            first = scene_object(part->scene, i);
    for (guint i = 0; i < scene_length(part->scene) && first != NULL; i++) {
        const Surveyor surveyor = {part, scene_object(part->scene, i), sizes};
        const Object *object = surveyor.object;
        if (object_is_body(object))
            survey_body(&surveyor);
        if (object != first &&
            (object_is_body(object) || object_is_plane(object) || object_is_line(object)))
            survey_position(&surveyor,
                            object->cuts != NULL && object->cuts->len > 0
                                ? scene_object(part->scene, g_array_index(object->cuts, guint, 0))
                                : first);
    }
    g_array_sort(sizes, compare_sizes);
    return sizes;
}
