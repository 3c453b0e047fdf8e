#include "lesson/topics/inscribed.h"

#include "geometry/level.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/cuts.h"
#include "lesson/topics/topic.h"
#include "projection/shade.h"

#include <glib/gi18n.h>

/* A sphere larger than this share of the objects is not drawn. */
static const double LARGEST_DRAWN = 0.6;
static const double COARSE_CHORD = 1e-3;

Vec3 inscribed_plane(const Surface *surface, const Light *light)
{
    const Vec3 normal = vec3_cross(surface->frame.z, light_toward(light, surface->frame.origin));
    return vec3_length(normal) > TOLERANCE_WELD ? vec3_unit(normal) : surface->frame.y;
}

static Inscribed inscribe(const Surface *surface, const Light *light, Vec2 point, Vec2 tangent)
{
    const Line axis = surface_axis(surface);
    const Vec3 across = vec3_cross(inscribed_plane(surface, light), axis.direction);
    const Circle parallel = surface_parallel(surface, point);
    const Ball sphere = {line_at(axis, point.y + point.x * tangent.x / tangent.y),
                         fabs(point.x / tangent.y)};
    const Vec3 toward = light_toward(light, sphere.centre);
    const double offset =
        light->source == LIGHT_POINT
            ? sphere.radius * sphere.radius / vec3_distance(light->point, sphere.centre)
            : 0;
    const double aside = (offset - vec3_dot(vec3_sub(parallel.centre, sphere.centre), toward)) /
                         vec3_dot(across, toward);
    return (Inscribed){sphere,
                       vec3_step(parallel.centre, across, parallel.radius),
                       parallel,
                       {vec3_step(sphere.centre, toward, offset), toward,
                        sqrt(fmax(0, sphere.radius * sphere.radius - offset * offset))},
                       vec3_step(parallel.centre, across, aside),
                       sqrt(point.x * point.x - aside * aside)};
}

GArray *inscribed_at(const Surface *surface, const Light *light, double height)
{
    const double size = box2_diagonal(surface->meridian->box);
    GArray *spheres = g_array_new(FALSE, FALSE, sizeof(Inscribed));
    g_autoptr(GArray) roots = g_array_new(FALSE, FALSE, sizeof(Root));
    for (guint i = 0; i < meridian_length(surface->meridian); i++) {
        const Piece *piece = meridian_piece(surface->meridian, i);
        level_roots(&(LevelField){.gradient = {0, 1}, .offset = -height}, piece,
                    TOLERANCE_COMPUTED * size, g_array_set_size(roots, 0));
        for (guint k = 0; k < roots->len; k++) {
            const double t = g_array_index(roots, Root, k).t;
            const Vec2 tangent = piece_tangent(piece, t);
            if (t < piece->range.hi && fabs(tangent.y) > TOLERANCE_KINK)
                g_array_append_vals(
                    spheres, (Inscribed[]){inscribe(surface, light, piece_at(piece, t), tangent)},
                    1);
        }
    }
    return spheres;
}

Interval inscribed_heights(const Object *object, const Light *light)
{
    const double size = box2_diagonal(object->meridian->box);
    g_autoptr(GArray) lines = shade_lines_of(object, light, COARSE_CHORD * size);
    Interval heights = INTERVAL_EMPTY;
    for (guint i = 0; i < lines->len; i++) {
        const GArray *points = g_array_index(lines, Curve, i).points;
        Interval own = INTERVAL_EMPTY;
        for (guint k = 0; k < points->len; k++)
            own = interval_include(
                own, line_height(surface_axis(&object->surface), polyline_point(points, k)));
        if (interval_width(own) > TOLERANCE_DETAIL * size)
            heights = interval_hull(heights, own);
    }
    return heights;
}

double inscribed_measure(const Lesson *lesson, Vec3 point)
{
    return line_height(surface_axis(&lesson->objects[0]->surface), point);
}

AuxiliarySurface inscribed_locate(const Lesson *lesson, const Light *light, double height)
{
    g_autoptr(GArray) spheres = inscribed_at(&lesson->objects[0]->surface, light, height);
    return (AuxiliarySurface){.is_sphere = true,
                              .sphere = spheres->len > 0
                                            ? g_array_index(spheres, Inscribed, 0).sphere
                                            : (Ball){{0, 0, 0}, 0}};
}

static void add_points(const Surface *surface, const Light *light, const Inscribed *inscribed,
                       GArray *points)
{
    for (int side = -1; side <= 1 && !isnan(inscribed->depth); side += 2) {
        const Vec3 point =
            vec3_step(inscribed->foot, inscribed_plane(surface, light), side * inscribed->depth);
        if (surface_sweeps(surface, point, 0))
            g_array_append_val(points, point);
    }
}

Vec3 inscribed_point_near(const Surface *surface, const Light *light, Vec3 near)
{
    g_autoptr(GArray) spheres =
        inscribed_at(surface, light, line_height(surface_axis(surface), near));
    g_autoptr(GArray) points = polyline_new();
    Vec3 nearest = {INFINITY, 0, 0};
    for (guint i = 0; i < spheres->len; i++)
        add_points(surface, light, &g_array_index(spheres, Inscribed, i), points);
    for (guint i = 0; i < points->len; i++)
        if (vec3_distance(polyline_point(points, i), near) < vec3_distance(nearest, near))
            nearest = polyline_point(points, i);
    return nearest;
}

static void draw_sphere(const Inscribed *inscribed, Sketch scaffold, Sketch trace)
{
    sketch_circle(sketch_true(scaffold), (Ink){ROLE_CONSTRUCTION, OWNER_FIRST},
                  &inscribed->parallel);
    if (inscribed->sphere.radius > LARGEST_DRAWN * scaffold.layout->size)
        return;
    sketch_sphere(sketch_true(trace), (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, inscribed->sphere);
    sketch_line(sketch_true(scaffold), (Ink){ROLE_FOLDED, OWNER_AUXILIARY}, inscribed->touching,
                inscribed->sphere.centre);
}

static void draw_horizon(const Inscribed *inscribed, Sketch sketch)
{
    if (inscribed->sphere.radius <= LARGEST_DRAWN * sketch.layout->size &&
        inscribed->horizon.radius > 0)
        sketch_circle(sketch_true(sketch), (Ink){ROLE_CONSTRUCTION, OWNER_AUXILIARY},
                      &inscribed->horizon);
}

void inscribed_draw(const Lesson *lesson, const Light *light, double height, Sketch scaffold,
                    Sketch trace, GArray *points)
{
    const Surface *surface = &lesson->objects[0]->surface;
    g_autoptr(GArray) spheres = inscribed_at(surface, light, height);
    for (guint i = 0; i < spheres->len; i++) {
        const Inscribed *inscribed = &g_array_index(spheres, Inscribed, i);
        draw_sphere(inscribed, scaffold, trace);
        draw_horizon(inscribed, scaffold);
        sketch_circle(sketch_edge(scaffold), (Ink){ROLE_CONSTRUCTION, OWNER_FIRST},
                      &inscribed->parallel);
        add_points(surface, light, inscribed, points);
    }
    for (guint i = 0; i < points->len; i++)
        sketch_projector(sketch_true(scaffold), OWNER_AUXILIARY, polyline_point(points, i),
                         scaffold.layout->edge_view);
}

static void teach_sphere(Builder *builder, const GArray *spheres)
{
    const Inscribed *first = &g_array_index(spheres, Inscribed, 0);
    builder_step(builder, "sphere", _("An inscribed sphere"),
                 _("The normal of the meridian at P meets the axis at M. The sphere about M "
                   "through P, of radius %s, touches %s along the whole parallel K, so there the "
                   "two have the same normals."),
                 builder_length(builder, first->sphere.radius).text, builder_name(builder, 0));
    const Sketch sketch = builder_sketch(builder, LIFE_STAGE);
    for (guint i = 0; i < spheres->len; i++)
        draw_sphere(&g_array_index(spheres, Inscribed, i), sketch,
                    builder_sketch(builder, LIFE_TRACE));
    sketch_point(sketch, OWNER_FIRST, MARK_DOT, first->touching, "P");
    if (sketch_shows(sketch, first->sphere.centre))
        sketch_point(sketch, OWNER_AUXILIARY, MARK_DOT, first->sphere.centre, "M");
    sketch_name(sketch, OWNER_FIRST, "K",
                (Vec3[]){vec3_lerp(first->touching, first->parallel.centre, 2)}, 1);
}

static char *sphere_title(const char *height)
{
    return g_strdup_printf(_("Sphere at %s"), height);
}

static char *sphere_text(const char *height, guint points, const char *names)
{
    if (points == 0)
        return g_strdup_printf(
            _("At %s the two circles do not cross, so this sphere gives no point."), height);
    return g_strdup_printf(ngettext("Repeat at %s: normal, sphere, its two circles, their "
                                    "crossing. This sphere gives %u point, %s.",
                                    "Repeat at %s: normal, sphere, its two circles, their "
                                    "crossing. This sphere gives %u points, %s.",
                                    points),
                           height, points, names);
}

void inscribed_teach(Builder *builder, const Light *light, const char *horizon)
{
    const Surface *surface = &builder->lesson->objects[0]->surface;
    if (!lesson_has_sweep(builder->lesson))
        return;
    const double height = cuts_choose_example(builder->lesson);
    g_autoptr(GArray) spheres = inscribed_at(surface, light, height);
    g_autoptr(GArray) points = polyline_new();
    builder->measure = height;
    if (spheres->len > 0) {
        teach_sphere(builder, spheres);
        builder_step(builder, "horizon", _("The sphere’s own line"), "%s %s", horizon,
                     _("Where that circle crosses K, the surface has a point of its line too, one "
                       "on each side of this plane."));
    }
    for (guint i = 0; i < spheres->len; i++) {
        draw_horizon(&g_array_index(spheres, Inscribed, i), builder_sketch(builder, LIFE_STAGE));
        add_points(surface, light, &g_array_index(spheres, Inscribed, i), points);
    }
    if (points->len > 0) {
        stage_mark_points(builder_sketch(builder, LIFE_FOUND), "A", points);
        stage_carry_points(builder, points,
                           _("Carry the crossing along its projector onto the picture of K."));
        for (guint i = 0; i < spheres->len; i++)
            sketch_circle(sketch_edge(builder_sketch(builder, LIFE_STAGE)),
                          (Ink){ROLE_CONSTRUCTION, OWNER_FIRST},
                          &g_array_index(spheres, Inscribed, i).parallel);
    }
    builder_end_stage(builder);
    stage_more_auxiliaries(builder, &(AuxiliaryWords){sphere_title, sphere_text}, height);
}
