/* The lesson on shade lines. */
#include "projection/shade.h"

#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "lesson/topics/inscribed.h"
#include "lesson/topics/topic.h"

#include <glib/gi18n.h>

/* A share of the objects' size; and how many of their radii away a lamp is still drawn. */
static const double ARROW = 0.16;
static const double FARTHEST_LAMP = 2.5;

/* A cosine that changes by more between two vertices does so at an edge. */
static const double SMOOTH_TURN = 0.5;

static bool takes(const Object *object)
{
    return object_is_revolved(object);
}

static bool shows_lamp(const Light *light, Ball objects)
{
    return light->source == LIGHT_POINT &&
           vec3_distance(light->point, objects.centre) < FARTHEST_LAMP * objects.radius;
}

/* Where the arrow for the light begins and ends. */
static void arrow_of(const Lesson *lesson, Vec3 ends[2])
{
    const Light *light = &lesson->scene->light;
    const Ball ball = surface_ball(&lesson->objects[0]->surface);
    const Vec3 toward = light_toward(light, ball.centre);
    const double length = ARROW * lesson->part->size;
    ends[0] = shows_lamp(light, lesson->part->ball)
                  ? light->point
                  : vec3_step(ball.centre, toward, ball.radius + length);
    ends[1] = vec3_step(ends[0], toward, -length);
}

static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    const Light *light = &lesson->scene->light;
    Vec3 arrow[2];
    if (light->source == LIGHT_NONE)
        return topic_prepare(lesson, objects, focus);
    arrow_of(lesson, arrow);
    extent_add_point(focus, arrow[0]);
    lesson->shows_whole = true;
    lesson->sweep = inscribed_heights(lesson->objects[0], light);
    return inscribed_plane(&lesson->objects[0]->surface, light);
}

static AuxiliarySurface locate(const Lesson *lesson, double height)
{
    return inscribed_locate(lesson, &lesson->scene->light, height);
}

static void draw_auxiliary(const Lesson *lesson, double height, Sketch scaffold, Sketch trace,
                           GArray *points)
{
    inscribed_draw(lesson, &lesson->scene->light, height, scaffold, trace, points);
}

static void draw_light(Builder *builder, ViewSet views)
{
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    const bool is_lamp = shows_lamp(&builder->lesson->scene->light, builder->lesson->part->ball);
    Vec3 arrow[2];
    arrow_of(builder->lesson, arrow);
    for (int view = 0; view < builder->layout->count; view++) {
        if (!(views & VIEW_BIT(view)))
            continue;
        if (!sketch_looks_along(sketch_in(sketch, view), vec3_unit(vec3_sub(arrow[1], arrow[0]))))
            sketch_arrow(sketch_in(sketch, view), (Ink){ROLE_CONSTRUCTION, OWNER_SECOND}, arrow[0],
                         arrow[1]);
        sketch_point(sketch_in(sketch, view), OWNER_SECOND, is_lamp ? MARK_DOT : MARK_SPECK,
                     arrow[0], is_lamp ? "L" : "s");
    }
}

static void teach_line(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    g_autoptr(GArray) lines =
        shade_lines_of(lesson->objects[0], &lesson->scene->light, lesson->layout.chord_tolerance);
    builder_step(
        builder, "curve", _("The shade line"), "%s",
        lines->len == 0 ? _("The light grazes this surface nowhere, so it has no shade line.")
        : lesson_has_sweep(lesson) ? _("Join the points. A sharp edge belongs to the line where "
                                       "one of its faces is lit and the other is not.")
                                   : _("The light grazes this surface only along parallels."));
    for (guint i = 0; i < lines->len; i++)
        topic_polyline(builder_sketch(builder, LIFE_STEP), (Ink){ROLE_CURVE, OWNER_AUXILIARY},
                       g_array_index(lines, Curve, i).points);
}

static double facing(const Object *object, Vec3 point, Vec3 toward)
{
    return vec3_dot(object_foot(object, point).normal, toward);
}

/* Lists the points at which the shade line passes over an outline of the front view or the plan. */
static void list_outline_points(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Object *object = lesson->objects[0];
    g_autoptr(GArray) lines =
        shade_lines_of(object, &lesson->scene->light, lesson->layout.chord_tolerance);
    guint count = 0;
    for (guint i = 0; i < 2 * lines->len; i++) {
        const GArray *points = g_array_index(lines, Curve, i / 2).points;
        const Vec3 toward = layout_view(&lesson->overview, (int)(i % 2))->toward;
        double after = facing(object, polyline_point(points, 0), toward);
        for (guint k = 1; k < points->len; k++) {
            const double before = after;
            after = facing(object, polyline_point(points, k), toward);
            if (before * after >= 0 || fabs(before - after) > SMOOTH_TURN)
                continue;
            const Vec3 rough = vec3_lerp(polyline_point(points, k - 1), polyline_point(points, k),
                                         before / (before - after));
            const Vec3 point = inscribed_point_near(&object->surface, &lesson->scene->light, rough);
            if (vec3_distance(point, rough) <= part_contact_width(lesson->part))
                count += builder_list_point(builder, phrase_printf("V%u", count + 1).text, point,
                                            C_("kind of point", "outline"));
        }
    }
}

static void carry_back(Builder *builder, bool are_key)
{
    const GArray *points = builder->lesson->points;
    const Sketch marks = builder_sketch(builder, LIFE_FOUND);
    const Sketch work = builder_sketch(builder, LIFE_STEP);
    for (guint i = 0; i < points->len; i++) {
        const LessonPoint *point = &g_array_index(points, LessonPoint, i);
        for (int view = builder->layout->count - 1; view >= 0 && point->is_key == are_key; view--) {
            sketch_point(sketch_in(marks, view), OWNER_AUXILIARY, MARK_POINT, point->point,
                         are_key ? point->label : NULL);
            if (view != VIEW_FRONT)
                sketch_projector(sketch_in(work, view), OWNER_AUXILIARY, point->point,
                                 builder->layout->panels[view].parent);
        }
    }
    builder_end_stage(builder);
}

static void teach_way_back(Builder *builder)
{
    const char *title = _("Back to the front view and the plan");
    if (builder->lesson->overview.count <= VIEW_PLAN + 1 || builder->lesson->points->len == 0)
        return;
    builder_clear(builder);
    builder_switch_layout(builder, &builder->lesson->overview);
    builder_step(builder, "carry-back", title, "%s",
                 _("Read off where the line meets an outline of the front view or the plan, and "
                   "carry these points back first, for there it passes out of sight."));
    for (int view = 0; view < builder->layout->count; view++) {
        const Sketch sketch = sketch_in(builder_sketch(builder, LIFE_ALWAYS), view);
        stage_draw_outlines(builder, sketch, FIGURE_PAIR);
        stage_draw_references(builder->lesson, sketch);
    }
    list_outline_points(builder);
    carry_back(builder, true);
    builder_step(builder, "carry-back-2", title, "%s",
                 _("Carry the other points back in the same way."));
    carry_back(builder, false);
}

static void teach_whole(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    builder_clear(builder);
    builder_switch_layout(builder, &lesson->overview);
    builder->views = PRINCIPAL_VIEWS;
    builder_step(builder, "whole", _("Light and shade"), "%s",
                 _("Here is the shade line of every surface in the front view and the plan, with "
                   "the unlit side hatched. The shadows that the bodies cast are another task."));
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        const Sketch in_view = sketch_in(sketch, view);
        figure_lines(in_view, lesson_foreground(lesson),
                     builder_sighting(builder, sketch_view(in_view), lesson->part->showing,
                                      WITH_OUTLINES | WITH_CURVES | WITH_HATCHING)
                         ->lines,
                     FIGURE_ALL);
        stage_draw_references(lesson, in_view);
    }
    draw_light(builder, PRINCIPAL_VIEWS);
}

static void teach(Builder *builder)
{
    const Light *light = &builder->lesson->scene->light;
    if (light->source == LIGHT_NONE) {
        builder_step(builder, "given", _("What is given"), "%s",
                     _("The light is off. Choose parallel rays or a point."));
        stage_new_planes(builder, "");
        return;
    }
    builder_step(builder, "given", _("The light"),
                 _("The shade line of %s parts its lit side from the unlit. Along it the rays "
                   "graze the surface, so there the normal is square to the light."),
                 builder_name(builder, 0));
    draw_light(builder, PRINCIPAL_VIEWS);
    stage_show_objects(builder, _("Take a new picture plane that is parallel to the axis and to a "
                                  "ray of light that meets it."));
    if (builder->layout->is_partial)
        draw_light(builder, builder->views);
    inscribed_teach(builder, light,
                    light->source == LIGHT_POINT
                        ? _("The sphere’s shade line is the circle along which the cone of rays "
                            "from the light touches it, seen here edge on.")
                        : _("The sphere’s shade line is its great circle square to the rays, seen "
                            "here edge on."));
    teach_line(builder);
    teach_way_back(builder);
    teach_whole(builder);
}

const Construction CONSTRUCTION_SHADE = {
    .name = "shade",
    .title = N_("Shade lines"),
    .summary = N_("The shade line, from inscribed spheres."),
    .lacks = N_("This lesson needs a surface of revolution."),
    .symbol = "h",
    .takes = takes,
    .prepare = prepare,
    .teach = teach,
    .measure = inscribed_measure,
    .locate = locate,
    .draw_auxiliary = draw_auxiliary,
};
