#include "projection/stand-in.h"

#include "geometry/polyline.h"
#include "intersect/solve.h"
#include "projection/glimpse.h"
#include "projection/skin.h"

/* Shares of the surfaces' radius. */
static const double MARGIN = 0.08;
static const double EQUATION_REACH = 0.8;
static const double SECTION_SPACING = 0.3;

static Extent extent_of_surfaces(const Scene *scene)
{
    Extent extent = extent_new();
    for (guint i = 0; i < scene_length(scene); i++)
        if (scene_object(scene, i)->kind == OBJECT_SURFACE)
            extent_add_surface(&extent, &scene_object(scene, i)->surface);
        else if (scene_object(scene, i)->mesh != NULL)
            skin_add_to_extent(scene_object(scene, i), &extent);
    if (extent.circles->len == 0)
        extent_add_circle(
            &extent,
            &(Circle){{0, 0, 0}, vec3_unit(ODD_DIRECTION), 100 / scene->millimetres_per_unit});
    return extent;
}

static Interval reach_along(const Extent *surfaces, Line line)
{
    return interval_widen(extent_along(surfaces, line), MARGIN * extent_ball(surfaces).radius);
}

/* The sides of the rectangle are level and steepest. */
static GArray *rectangle_in(const Extent *surfaces, Line plane)
{
    const Vec3 level = vec3_cross(plane.direction, (Vec3){0, 0, 1});
    const Frame3 frame = frame3_toward(plane, vec3_length(level) > 0 ? level : (Vec3){1, 0, 0});
    const Interval x = reach_along(surfaces, (Line){frame.origin, frame.x});
    const Interval y = reach_along(surfaces, (Line){frame.origin, frame.y});
    const Vec3 corners[] = {
        {x.lo, y.lo, 0}, {x.hi, y.lo, 0}, {x.hi, y.hi, 0}, {x.lo, y.hi, 0}, {x.lo, y.lo, 0}};
    GArray *rectangle = polyline_new();
    for (size_t i = 0; i < G_N_ELEMENTS(corners); i++) {
        const Vec3 corner = frame3_point(&frame, corners[i]);
        g_array_append_val(rectangle, corner);
    }
    return rectangle;
}

static GArray *stretch_of(const Extent *surfaces, Line line)
{
    const Interval reach = reach_along(surfaces, line);
    return g_array_append_vals(polyline_new(),
                               (Vec3[]){line_at(line, reach.lo), line_at(line, reach.hi)}, 2);
}

static GArray *flat_stand_in(const Extent *surfaces, const Object *object)
{
    return object->kind == OBJECT_PLANE ? rectangle_in(surfaces, object->line)
                                        : stretch_of(surfaces, object->line);
}

Extent stand_in_extent(const Scene *scene)
{
    g_auto(Extent) surfaces = extent_of_surfaces(scene);
    Extent extent = {g_array_copy(surfaces.circles), 0};
    const Ball ball = extent_ball(&surfaces);
    for (guint i = 0; i < scene_length(scene); i++) {
        const Object *object = scene_object(scene, i);
        if (object->kind == OBJECT_IMPLICIT) {
            extent_add_circle(&extent,
                              &(Circle){ball.centre, {0, 0, 1}, EQUATION_REACH * ball.radius});
            extent_add_circle(&extent,
                              &(Circle){ball.centre, {0, 1, 0}, EQUATION_REACH * ball.radius});
        } else if (object->kind == OBJECT_PLANE || object->kind == OBJECT_LINE) {
            g_autoptr(GArray) points = flat_stand_in(&surfaces, object);
            for (guint k = 0; k < points->len; k++)
                extent_add_point(&extent, polyline_point(points, k));
        }
    }
    return extent;
}

static void add_branches(GPtrArray *lines, const Object *first, const Object *second,
                         double chord_tolerance)
{
    g_autoptr(Intersection) section =
        solve_objects(first, second, &(SolveOptions){.chord_tolerance = chord_tolerance});
    for (guint i = 0; i < section->branches->len; i++)
        g_ptr_array_add(lines, g_array_ref(intersection_branch(section, i)->points));
}

/* What has no edges is cut by a disc of the plane. */
static void add_disc_section(GPtrArray *lines, const Object *object, Line plane, Ball ball,
                             double chord_tolerance)
{
    const Piece radius = piece_segment((Vec2){0, 0}, (Vec2){EQUATION_REACH * ball.radius, 0});
    g_autoptr(Meridian) meridian = meridian_of_piece(&radius);
    if (meridian == NULL)
        return;
    const Line axis = {vec3_step(ball.centre, plane.direction, -line_height(plane, ball.centre)),
                       plane.direction};
    const Object disc = {.kind = OBJECT_SURFACE,
                         .surface = surface_whole(frame3_about(axis), meridian),
                         .meridian = meridian};
    add_branches(lines, &disc, object, chord_tolerance);
}

GPtrArray *stand_in_section(const Scene *scene, const Object *object, Line plane,
                            double chord_tolerance)
{
    GPtrArray *lines = polylines_new();
    if (object->kind == OBJECT_SURFACE) {
        add_branches(lines, object, &(Object){.kind = OBJECT_PLANE, .line = plane},
                     chord_tolerance);
    } else {
        g_auto(Extent) surfaces = extent_of_surfaces(scene);
        add_disc_section(lines, object, plane, extent_ball(&surfaces), chord_tolerance);
    }
    return lines;
}

GPtrArray *stand_in_lines(const Scene *scene, const Object *object, const View *view,
                          double chord_tolerance)
{
    g_auto(Extent) surfaces = extent_of_surfaces(scene);
    const Ball ball = extent_ball(&surfaces);
    GPtrArray *lines = polylines_new();
    if (object->kind != OBJECT_IMPLICIT)
        g_ptr_array_add(lines, flat_stand_in(&surfaces, object));
    for (int i = -1; i <= 1 && object->kind == OBJECT_IMPLICIT; i++)
        glimpse_section(
            object->equation,
            &(Circle){vec3_step(ball.centre, view->toward, i * SECTION_SPACING * ball.radius),
                      view->toward, EQUATION_REACH * ball.radius},
            chord_tolerance, lines);
    return lines;
}
