/* Eccentric spheres, for a torus and a surface whose axis lies in its mid-plane. Each circle of the
 * tube lies on one sphere about a point of that axis, and that sphere cuts the other surface in
 * parallels. */
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/construction.h"
#include "lesson/cuts.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

typedef struct {
    Frame3 frame; /* at the torus's centre; x points toward the other axis */
    double major, minor;
    int side;
    Line other;
} Ring;

/* One auxiliary. */
typedef struct {
    Circle tube;
    Ball sphere;
    GArray *points;
} Eccentric;

static bool is_torus(const Object *object)
{
    return object->shape == SHAPE_TORUS;
}

static bool find_ring(const Plan *plan, Ring *ring)
{
    for (int side = 0; side < 2 && plan->method == METHOD_SKEW; side++) {
        const Object *torus = plan->objects[side];
        const Piece *arc = meridian_piece(torus->meridian, 0);
        const Line axis = {line_at(surface_axis(&torus->surface), arc->c[0].y),
                           torus->surface.frame.z};
        const Line other = surface_axis(&plan->objects[1 - side]->surface);
        if (is_torus(torus) &&
            fabs(vec3_dot(axis.direction, other.direction)) < TOLERANCE_COMPUTED &&
            fabs(line_height(axis, other.origin)) <= plan->axes.tolerance) {
            *ring = (Ring){frame3_toward(axis, vec3_scale(line_offset(other, axis.origin), -1)),
                           arc->c[0].x, vec2_length(arc->c[1]), side, other};
            return true;
        }
    }
    return false;
}

static bool applies(const Plan *plan)
{
    Ring ring;
    return find_ring(plan, &ring);
}

static Ring ring_of(const Lesson *lesson)
{
    Ring ring = {0};
    find_ring(&lesson->plan, &ring);
    return ring;
}

/* The angle from the shortest way to the other axis, in degrees. */
static double measure(const Lesson *lesson, Vec3 point)
{
    const Ring ring = ring_of(lesson);
    const Vec3 local = frame3_local(&ring.frame, point);
    return atan2(local.y, local.x) / DEGREE;
}

static Eccentric eccentric_at(const Lesson *lesson, double degrees, GArray *points)
{
    const Ring ring = ring_of(lesson);
    const Vec2 turn = vec2_polar(degrees * DEGREE);
    const Vec3 outward = frame3_vector(&ring.frame, (Vec3){turn.x, turn.y, 0});
    const Circle tube = {vec3_step(ring.frame.origin, outward, ring.major),
                         vec3_cross(ring.frame.z, outward), ring.minor};
    const Vec3 centre =
        line_at(ring.other, vec3_dot(vec3_sub(tube.centre, ring.other.origin), outward) /
                                vec3_dot(ring.other.direction, outward));
    cuts_with_plane(lesson, (Line){tube.centre, tube.normal}, points);
    for (guint i = points->len; i > 0; i--)
        if (vec3_dot(vec3_sub(polyline_point(points, i - 1), ring.frame.origin), outward) < 0)
            g_array_remove_index(points, i - 1);
    return (Eccentric){
        tube, {centre, hypot(vec3_distance(centre, tube.centre), ring.minor)}, points};
}

static bool has_sphere(const Lesson *lesson, const Eccentric *eccentric)
{
    return eccentric->sphere.radius < lesson->layout.size / TOLERANCE_KINK;
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    cuts_set_sweep(lesson, TOLERANCE_KINK / DEGREE);
    lesson->shows_whole = true;
    return ring_of(lesson).frame.z;
}

static void draw_tube(const Lesson *lesson, const Eccentric *eccentric, Sketch sketch)
{
    const Ring ring = ring_of(lesson);
    sketch_line(sketch, (Ink){ROLE_PROJECTOR, OWNER_BACKGROUND}, ring.frame.origin,
                eccentric->tube.centre);
    sketch_circle(sketch, (Ink){ROLE_CONSTRUCTION, owner_of(ring.side)}, &eccentric->tube);
    sketch_point(sketch, owner_of(ring.side), MARK_DOT, eccentric->tube.centre, NULL);
}

static void draw_sphere(const Lesson *lesson, const Eccentric *eccentric, Sketch scaffold,
                        Sketch trace)
{
    if (!has_sphere(lesson, eccentric))
        return;
    sketch_line(scaffold, (Ink){ROLE_FOLDED, OWNER_AUXILIARY}, eccentric->tube.centre,
                eccentric->sphere.centre);
    sketch_point(scaffold, OWNER_AUXILIARY, MARK_DOT, eccentric->sphere.centre, NULL);
    sketch_sphere(trace, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, eccentric->sphere);
}

static void draw_parallels(const Lesson *lesson, const Eccentric *eccentric, Sketch sketch)
{
    const Ring ring = ring_of(lesson);
    for (guint i = 0; i < eccentric->points->len; i++) {
        const Vec3 offset = line_offset(ring.other, polyline_point(eccentric->points, i));
        const Circle parallel = {vec3_sub(polyline_point(eccentric->points, i), offset),
                                 ring.other.direction, vec3_length(offset)};
        sketch_circle(sketch, (Ink){ROLE_CONSTRUCTION, owner_of(1 - ring.side)}, &parallel);
        if (sketch_looks_along(sketch_edge(sketch), ring.other.direction))
            sketch_circle(sketch_edge(sketch), (Ink){ROLE_CONSTRUCTION, owner_of(1 - ring.side)},
                          &parallel);
    }
}

static Auxiliary locate(const Lesson *lesson, double value)
{
    g_autoptr(GArray) points = polyline_new();
    return (Auxiliary){.is_sphere = true, .sphere = eccentric_at(lesson, value, points).sphere};
}

static void draw_auxiliary(const Lesson *lesson, double degrees, Sketch scaffold, Sketch trace,
                           GArray *points)
{
    const Eccentric eccentric = eccentric_at(lesson, degrees, points);
    draw_tube(lesson, &eccentric, scaffold);
    draw_sphere(lesson, &eccentric, scaffold, trace);
    draw_parallels(lesson, &eccentric, scaffold);
    for (guint i = 0; i < points->len; i++)
        sketch_projector(scaffold, OWNER_AUXILIARY, polyline_point(points, i),
                         scaffold.layout->edge_view);
}

static void teach_one_sphere(Builder *builder, double degrees)
{
    const Lesson *lesson = builder->lesson;
    const Ring ring = ring_of(lesson);
    g_autoptr(GArray) points = polyline_new();
    const Eccentric eccentric = eccentric_at(lesson, degrees, points);
    builder->measure = degrees;
    builder_step(
        builder, "tube",
        phrase_printf(_("A circle of the tube, %s"), builder_measure(builder, degrees).text).text,
        _("A plane through the axis of %s cuts its tube in a circle K₁ of radius %s about M, seen "
          "here as a straight line."),
        builder_name(builder, ring.side), builder_length(builder, ring.minor).text);
    const Sketch first = builder_sketch(builder, LIFE_STAGE);
    const Vec3 outward = vec3_unit(vec3_sub(eccentric.tube.centre, ring.frame.origin));
    draw_tube(lesson, &eccentric, first);
    sketch_quantity(first, owner_of(ring.side), "M", &eccentric.tube.centre, 1);
    sketch_name(first, owner_of(ring.side), "K1",
                (Vec3[]){vec3_step(eccentric.tube.centre, outward, ring.minor),
                         vec3_step(eccentric.tube.centre, outward, -ring.minor)},
                2);

    builder_step(builder, "sphere", _("Its sphere"),
                 _("Every sphere through K₁ has its centre on the perpendicular at M. Take the "
                   "centre O where that meets the axis of %s: the radius is %s."),
                 builder_name(builder, 1 - ring.side),
                 builder_length(builder, eccentric.sphere.radius).text);
    const Sketch second = builder_sketch(builder, LIFE_STAGE);
    draw_sphere(lesson, &eccentric, second, builder_sketch(builder, LIFE_TRACE));
    sketch_right_angle(second, OWNER_AUXILIARY, eccentric.tube.centre, outward,
                       vec3_unit(vec3_sub(eccentric.sphere.centre, eccentric.tube.centre)));
    sketch_quantity(second, OWNER_AUXILIARY, "O", &eccentric.sphere.centre, 1);

    builder_step(builder, "crossings", _("Where the circles cross"),
                 _("With its centre on the axis, the sphere cuts %s in a parallel. That and K₁ lie "
                   "on one sphere, so they meet where their lines cross: in %s."),
                 builder_name(builder, 1 - ring.side), stage_names("A", 1, points->len).text);
    draw_parallels(lesson, &eccentric, builder_sketch(builder, LIFE_STAGE));
    stage_mark_points(builder_sketch(builder, LIFE_FOUND), "A", points);
    stage_carry_points(builder, points,
                       _("Each lies on its projector, as far from the mid-plane as the parallel "
                         "through it shows."));
    builder_end_stage(builder);
}

static char *sphere_title(const char *measure)
{
    return g_strdup_printf(_("Sphere at %s"), measure);
}

static char *sphere_text(const char *measure, guint points, const char *names)
{
    if (points == 0)
        return g_strdup_printf(_("The circle of the tube at %s misses the other surface."),
                               measure);
    return g_strdup_printf(ngettext("Repeat at %s: another circle of the tube, another centre, "
                                    "another sphere. It gives %u point, %s.",
                                    "Repeat at %s: another circle of the tube, another centre, "
                                    "another sphere. It gives %u points, %s.",
                                    points),
                           measure, points, names);
}

static void teach(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Ring ring = ring_of(lesson);
    builder_step(builder, "given", _("How the axes lie"),
                 _("The axes are skew, %s apart, but that of %s lies in the mid-plane of %s. So "
                   "spheres still serve, each with a centre of its own: eccentric spheres."),
                 builder_length(builder, lesson->plan.axes.distance).text,
                 builder_name(builder, 1 - ring.side), builder_name(builder, ring.side));
    stage_show_objects(builder,
                       _("Take a projection plane parallel to the mid-plane of the torus."));
    stage_other_special(builder);
    if (lesson_has_sweep(lesson)) {
        const double example = cuts_choose_example(lesson);
        teach_one_sphere(builder, example);
        stage_more_auxiliaries(builder, &(AuxiliaryWords){sphere_title, sphere_text}, example);
    }
    stage_answer(builder);
}

const Construction CONSTRUCTION_ECCENTRIC = {
    .name = "eccentric",
    .title = N_("Eccentric spheres"),
    .summary = N_("An axis in the mid-plane of a torus: eccentric spheres."),
    .symbol = "φ",
    .measures = MEASURE_ANGLE,
    .applies = applies,
    .prepare = prepare,
    .teach = teach,
    .measure = measure,
    .locate = locate,
    .draw_auxiliary = draw_auxiliary,
};
