#include "lesson/constructions/sphere-limits.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/constructions/parallels.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

/* Shares of the objects' size. */
static const double LOCAL_AXIS = 0.12;
static const double TANGENT_LINE = 0.08;

static void consider_foot(TangentSphere *best, const Piece *piece, double t, Vec2 centre)
{
    const Vec2 foot = piece_at(piece, t);
    const Vec2 tangent = piece_tangent(piece, t);
    const double radius = vec2_distance(foot, centre);
    const bool is_normal =
        fabs(vec2_dot(vec2_sub(foot, centre), tangent)) <= TOLERANCE_GIVEN * radius;
    if (is_normal && (!best->exists || radius < best->radius))
        *best = (TangentSphere){true, radius, foot, tangent};
}

TangentSphere tangent_sphere_of(const AxisPair *axes, int side)
{
    const Meridian *meridian = axes->surface[side].meridian;
    const LevelField field = level_field_around(
        (Vec2){0, line_height(surface_axis(&axes->surface[side]), axes->centre)});
    TangentSphere best = {.exists = false};
    g_autoptr(GArray) feet = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < meridian_length(meridian); i++) {
        const Piece *piece = meridian_piece(meridian, i);
        g_array_append_vals(g_array_set_size(feet, 0), (double[]){piece->range.lo, piece->range.hi},
                            2);
        level_turns(&field, piece, axes->tolerance * axes->size, feet);
        for (guint k = 0; k < feet->len; k++)
            consider_foot(&best, piece, g_array_index(feet, double, k), field.origin);
    }
    return best;
}

static bool are_equal(const Lesson *lesson, double a, double b)
{
    return fabs(a - b) <= TOLERANCE_GIVEN * lesson->layout.size;
}

/* The circle stays as a trace; the radius is shown for this step. */
static void draw_sphere(Builder *builder, Ink ink, Life life, Vec3 through, const char *name)
{
    const Vec3 centre = builder->lesson->pencil.axes.centre;
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    const Vec3 anchors[] = {vec3_lerp(centre, through, 0.55), vec3_lerp(centre, through, 0.75),
                            vec3_lerp(centre, through, 0.35)};
    sketch_sphere(builder_sketch(builder, life), ink,
                  (Ball){centre, vec3_distance(centre, through)});
    if (!sketch_shows(sketch, centre))
        return;
    sketch_arrow(sketch, (Ink){ROLE_CONSTRUCTION, ink.owner}, centre, through);
    sketch_quantity(sketch, ink.owner, name, anchors, G_N_ELEMENTS(anchors));
}

/* On the sphere's outline, halfway between the axes. */
static Vec3 between_axes(const AxisPair *axes, double radius)
{
    const Vec3 first = axes->surface[0].frame.z;
    const Vec3 second = axes->surface[1].frame.z;
    return vec3_step(axes->centre,
                     vec3_unit(vec3_step(first, second, vec3_dot(first, second) > 0 ? -1 : 1)),
                     radius);
}

static const SpecialPoint *farthest_contour_point(const Intersection *intersection)
{
    const SpecialPoint *farthest = NULL;
    for (guint i = 0; i < intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(intersection, i);
        if ((special->kinds & SPECIAL_CONTOUR) &&
            (farthest == NULL || vec3_distance(special->point, intersection->centre) >
                                     vec3_distance(farthest->point, intersection->centre)))
            farthest = special;
    }
    return farthest;
}

void sphere_limits_teach_largest(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const double radius = lesson->intersection->radii.hi;
    const SpecialPoint *farthest = farthest_contour_point(lesson->intersection);
    const double by_rule = farthest != NULL ? lesson_measure(lesson, farthest->point) : NAN;
    const bool rule_holds = farthest != NULL && are_equal(lesson, by_rule, radius);
    const char *title = _("The largest sphere");
    builder->measure = radius;
    if (rule_holds)
        builder_step(builder, "largest", title,
                     _("Contour point %s is the farthest from O_L, so the largest useful sphere "
                       "passes through it: R_max = %s. Larger spheres miss the curve."),
                     farthest->label, builder_length(builder, radius).text);
    else if (farthest != NULL)
        builder_step(
            builder, "largest", title,
            _("The usual rule takes the farthest contour point, %s, at %s from O_L. Here the curve "
              "reaches farther, to a rim, an edge or a tangent sphere, so R_max = %s."),
            farthest->label, builder_length(builder, by_rule).text,
            builder_length(builder, radius).text);
    else
        builder_step(builder, "largest", title,
                     _("There is no contour point to go by. The curve is farthest from O_L at a "
                       "rim, an edge or a tangent sphere, where R_max = %s."),
                     builder_length(builder, radius).text);
    draw_sphere(builder, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, LIFE_TRACE,
                rule_holds ? farthest->point : between_axes(&lesson->pencil.axes, radius), "R_max");
    builder_end_stage(builder);
}

static Vec3 meridian_point(const AxisPair *axes, int side, Vec2 point)
{
    return axis_pair_point(axes, frame2_point(&axes->meridian_frame[side], point), 0);
}

/* Which way u and v run: toward the meridian. */
static Vec2 local_signs(const Surface *surface)
{
    const Vec2 toward = vec2_sub(box2_centre(surface->meridian->box),
                                 (Vec2){0, meridian_joint(surface->meridian, 0).y});
    return (Vec2){toward.x < 0 ? -1 : 1, toward.y < 0 ? -1 : 1};
}

/* The paper's system Cuv: v along the axis, and u through the point where the meridian starts. */
static void draw_local_system(Builder *builder, int side)
{
    const AxisPair *axes = &builder->lesson->pencil.axes;
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    const Vec2 start = meridian_joint(axes->surface[side].meridian, 0);
    const double arm = LOCAL_AXIS * sketch.layout->size;
    const Ink ink = {ROLE_CONSTRUCTION, OWNER_NONE};
    const Vec3 origin = meridian_point(axes, side, (Vec2){0, start.y});
    const Vec2 signs = local_signs(&axes->surface[side]);
    const Vec3 u = meridian_point(axes, side,
                                  (Vec2){signs.x * MAX(fabs(start.x) + arm / 4, arm / 2), start.y});
    const Vec3 v = meridian_point(axes, side, (Vec2){0, start.y + signs.y * arm});
    builder_bring_into_view(builder, sketch, origin);
    builder_bring_into_view(builder, sketch, u);
    sketch_arrow(sketch, ink, origin, u);
    sketch_arrow(sketch, ink, origin, v);
    sketch_point(sketch, OWNER_NONE, MARK_DOT, origin, NULL);
    sketch_quantity(sketch, OWNER_NONE, "C", &origin, 1);
    sketch_quantity(sketch, OWNER_NONE, "u", &u, 1);
    sketch_quantity(sketch, OWNER_NONE, "v", &v, 1);
}

static void draw_normal(const AxisPair *axes, int side, const TangentSphere *sphere, Sketch sketch)
{
    const double reach = TANGENT_LINE * sketch.layout->size;
    const Vec3 foot = meridian_point(axes, side, sphere->foot);
    const Vec3 ahead = meridian_point(axes, side, vec2_step(sphere->foot, sphere->tangent, reach));
    sketch_line(sketch, (Ink){ROLE_CONSTRUCTION, OWNER_NONE}, vec3_lerp(ahead, foot, 2), ahead);
    sketch_right_angle(sketch, OWNER_NONE, foot, vec3_unit(vec3_sub(ahead, foot)),
                       vec3_unit(vec3_sub(axes->centre, foot)));
    sketch_point(sketch, owner_of(side), MARK_DOT, foot, NULL);
    sketch_quantity(sketch, owner_of(side), "N", &foot, 1);
}

static void teach_tangent_sphere(Builder *builder, int side, const TangentSphere *sphere)
{
    const AxisPair *axes = &builder->lesson->pencil.axes;
    const Vec2 start = meridian_joint(axes->surface[side].meridian, 0);
    const Vec2 signs = local_signs(&axes->surface[side]);
    const Phrase meridian = indexed_phrase("m", (guint)side + 1);
    const Phrase name = phrase_printf("R_L%d", side + 1);
    const Phrase id = phrase_printf("tangent-sphere-%d", side + 1);
    const Phrase title = phrase_printf(_("Tangent sphere: %s"), builder_name(builder, side));
    if (!sphere->exists) {
        builder_step(
            builder, id.text, title.text,
            _("In the system Cuv, with v along the axis, no normal of %s passes through O_L. So no "
              "sphere about O_L touches this surface; each one cuts it or misses it."),
            meridian.text);
    } else {
        builder_step(
            builder, id.text, title.text,
            _("In the system Cuv, with v along the axis, the normal of %s at N (u = %s, v = %s) "
              "passes through O_L. The sphere through N touches the surface and has %s = %s."),
            meridian.text, builder_number(builder, signs.x * sphere->foot.x).text,
            builder_number(builder, signs.y * (sphere->foot.y - start.y)).text, name.text,
            builder_length(builder, sphere->radius).text);
        draw_sphere(builder, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, LIFE_STEP,
                    meridian_point(axes, side, sphere->foot), name.text);
        draw_normal(axes, side, sphere, builder_sketch(builder, LIFE_STEP));
    }
    draw_local_system(builder, side);
}

static void say_smallest(Builder *builder, const TangentSphere spheres[2])
{
    const Lesson *lesson = builder->lesson;
    const Phrase radius = builder_length(builder, lesson->intersection->radii.lo);
    const double by_rule = fmax(spheres[0].exists ? spheres[0].radius : NAN,
                                spheres[1].exists ? spheres[1].radius : NAN);
    const char *title = _("The smallest sphere");
    if (are_equal(lesson, by_rule, lesson->intersection->radii.lo))
        builder_step(builder, "smallest", title,
                     _("A useful sphere must reach both surfaces, so the smallest is the larger "
                       "tangent sphere: R_min = %s."),
                     radius.text);
    else if (!isnan(by_rule))
        builder_step(builder, "smallest", title,
                     _("The usual rule takes the larger tangent sphere, of radius %s. Here the "
                       "curve does not begin there: it comes nearest to O_L at R_min = %s."),
                     builder_length(builder, by_rule).text, radius.text);
    else
        builder_step(
            builder, "smallest", title,
            _("There is no tangent sphere to go by. The curve comes nearest to O_L at R_min = %s."),
            radius.text);
}

static void mark_points_on_smallest(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Sketch marks = builder_sketch(builder, LIFE_FOUND);
    const Sketch names = builder_sketch(builder, LIFE_STEP);
    g_autoptr(GString) found = g_string_new(NULL);
    for (guint i = 0; i < lesson->intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(lesson->intersection, i);
        if (!are_equal(lesson, lesson_measure(lesson, special->point),
                       lesson->intersection->radii.lo) ||
            !builder_list_point(builder, special->label, special->point,
                                special_kind_title(special->kinds)))
            continue;
        const Phrase name = indexed_phrase(phrase_printf("%c", special->label[0]).text,
                                           (guint)g_ascii_strtoull(special->label + 1, NULL, 0));
        g_string_append_printf(found, "%s%s", found->len > 0 ? ", " : "", name.text);
        sketch_point(marks, OWNER_NONE, MARK_POINT, special->point, NULL);
        sketch_point(sketch_edge(marks), OWNER_NONE, MARK_POINT, special->point, NULL);
        sketch_name(names, OWNER_NONE, special->label, &special->point, 1);
        sketch_name(sketch_edge(names), OWNER_NONE, special->label, &special->point, 1);
    }
    if (found->len > 0)
        builder_say(builder, _("The circles in which it meets the two surfaces cross in %s."),
                    found->str);
}

void sphere_limits_teach_smallest(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const AxisPair *axes = &lesson->pencil.axes;
    const TangentSphere spheres[] = {tangent_sphere_of(axes, 0), tangent_sphere_of(axes, 1)};
    const double radius = lesson->intersection->radii.lo;
    for (int side = 0; side < 2; side++)
        teach_tangent_sphere(builder, side, &spheres[side]);

    builder->measure = radius;
    say_smallest(builder, spheres);
    draw_sphere(builder, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, LIFE_TRACE,
                between_axes(axes, -radius), "R_min");
    g_autoptr(Section) section = section_new(&lesson->pencil, radius);
    g_autoptr(GArray) points = polyline_new();
    parallels_draw(lesson, section, builder_sketch(builder, LIFE_STEP), points);
    mark_points_on_smallest(builder);
    builder_end_stage(builder);
}

/* The radius of the sphere about the centre that a cone or a cylinder, produced, touches. */
static double inscribed_radius(const Lesson *lesson, int side)
{
    const Piece *ruling = object_ruling(lesson->objects[side]);
    const Vec2 centre = {
        0, line_height(surface_axis(&lesson->objects[side]->surface), lesson->pencil.axes.centre)};
    return ruling != NULL
               ? fabs(vec2_cross(vec2_unit(ruling->c[1]), vec2_sub(centre, ruling->c[0])))
               : NAN;
}

void sphere_limits_teach_monge(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const double radius = inscribed_radius(lesson, 0);
    if (!(fabs(radius - inscribed_radius(lesson, 1)) <= lesson->pencil.axes.tolerance) ||
        are_equal(lesson, radius, 0))
        return;
    builder_step(builder, "monge", _("Monge’s theorem"),
                 _("Both surfaces are of the second degree and touch one sphere, of radius %s. By "
                   "Monge’s theorem the curve then falls apart into two plane conics, which this "
                   "view shows as straight lines."),
                 builder_length(builder, radius).text);
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    sketch_sphere(sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY},
                  (Ball){lesson->pencil.axes.centre, radius});
    for (guint i = 0; i < lesson->intersection->branches->len; i++)
        sketch_polyline(sketch, (Ink){ROLE_CONSTRUCTION, OWNER_NONE},
                        intersection_branch(lesson->intersection, i)->points);
}
