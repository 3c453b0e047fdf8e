/* The stages that end every lesson: the last key points, joining, visibility and buried lines. */
#include "drawing/figures.h"
#include "geometry/polyline.h"
#include "geometry/tolerance.h"

#include "lesson/stages.h"
#include "lesson/tangent.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    CARRIED_POINTS = 2,
    MAX_NAMED = 8,
};

/* Points that a step finds, some of which the lesson may have already. */
typedef struct {
    const char *letter, *kind;
    guint count;
    GString *names;
} Finds;

static const LessonPoint *listed_near(const Lesson *lesson, Vec3 point)
{
    for (guint i = 0; i < lesson->points->len; i++)
        if (vec3_distance(g_array_index(lesson->points, LessonPoint, i).point, point) <=
            lesson->part->chord_tolerance)
            return &g_array_index(lesson->points, LessonPoint, i);
    return NULL;
}

static void add_find(Builder *builder, Finds *finds, Vec3 point)
{
    if (listed_near(builder->lesson, point) == NULL)
        builder_list_point(builder, phrase_printf("%s%u", finds->letter, ++finds->count).text,
                           point, finds->kind);
    const LessonPoint *listed = listed_near(builder->lesson, point);
    if (listed == NULL)
        return;
    const Phrase name = phrase_printf("%s, ", spoken_name(listed->label).text);
    if (strstr(finds->names->str, name.text) != NULL ||
        g_utf8_strlen(finds->names->str, -1) > (glong)4 * MAX_NAMED)
        return;
    const Sketch sketch = builder_sketch(builder, LIFE_FOUND);
    const char *label = g_ascii_isdigit(listed->label[0]) ? NULL : listed->label;
    g_string_append(finds->names, name.text);
    sketch_point(sketch, OWNER_AUXILIARY, MARK_POINT, listed->point, label);
    sketch_point(sketch_edge(sketch), OWNER_AUXILIARY, MARK_POINT, listed->point, label);
    sketch_projector(builder_sketch(builder, LIFE_STEP), OWNER_AUXILIARY, listed->point,
                     sketch.layout->edge_view);
}

static Phrase take_names(Finds *finds)
{
    const Phrase names =
        phrase_printf("%.*s", (int)MAX(finds->names->len, 2) - 2, finds->names->str);
    g_string_truncate(finds->names, 0);
    return names;
}

static void teach_extremes(Builder *builder)
{
    const SolvedPair pair = lesson_solved_pair(builder->lesson);
    g_autoptr(GArray) highest = curve_extremes(&pair, 1, -INFINITY);
    g_autoptr(GArray) lowest = curve_extremes(&pair, -1, -INFINITY);
    if (highest->len == 0 || lowest->len == 0 ||
        polyline_point(highest, 0).z - polyline_point(lowest, 0).z <=
            builder->lesson->part->chord_tolerance)
        return;
    g_autoptr(GString) names = g_string_new(NULL);
    Finds finds = {"H", C_("kind of point", "extreme"), 0, names};
    builder_step(builder, "extremes", _("The highest and the lowest points"), "%s",
                 _("The curve goes no higher and no lower than these points."));
    for (guint i = 0; i < highest->len; i++)
        add_find(builder, &finds, polyline_point(highest, i));
    const Phrase top = take_names(&finds);
    for (guint i = 0; i < lowest->len; i++)
        add_find(builder, &finds, polyline_point(lowest, i));
    builder_say(builder, _("It is highest at %s, where z = %s, and lowest at %s, where z = %s."),
                top.text, builder_number(builder, polyline_point(highest, 0).z).text,
                take_names(&finds).text, builder_number(builder, polyline_point(lowest, 0).z).text);
    builder_end_stage(builder);
}

static const GArray *changes_in(Builder *builder, int view)
{
    return builder_sighting(builder, layout_view(builder->layout, view),
                            builder->lesson->part->showing, WITH_OUTLINES | WITH_CURVES)
        ->changes;
}

static bool is_of_pair(const Lesson *lesson, const SightChange *change)
{
    return lesson_owner_of(lesson, change->objects[0]) != OWNER_BACKGROUND &&
           lesson_owner_of(lesson, change->objects[1]) != OWNER_BACKGROUND;
}

static void teach_changes(Builder *builder)
{
    const int views[] = {builder->layout->true_view, builder->layout->edge_view};
    g_autoptr(GArray) points = polyline_new();
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++) {
        const GArray *changes = changes_in(builder, views[i]);
        for (guint k = 0; k < changes->len; k++)
            if (is_of_pair(builder->lesson, &g_array_index(changes, SightChange, k)))
                g_array_append_val(points, g_array_index(changes, SightChange, k).point);
    }
    if (points->len == 0)
        return;
    g_autoptr(GString) names = g_string_new(NULL);
    Finds finds = {"V", C_("kind of point", "outline"), 0, names};
    builder_step(builder, "changes", _("Where the curve passes out of sight"), "%s",
                 _("The curve can pass from seen to hidden only where it meets an outline or a "
                   "rim, or goes behind one."));
    for (guint i = 0; i < points->len; i++)
        add_find(builder, &finds, polyline_point(points, i));
    builder_say(builder, _("In these two views that happens at %s."), take_names(&finds).text);
    builder_end_stage(builder);
}

static void draw_views(Builder *builder, Life life, Showing showing, LineChoice choice,
                       FigureParts parts)
{
    const Sketch sketch = builder_sketch(builder, life);
    for (int view = 0; view < builder->layout->count; view++)
        if (builder->views & VIEW_BIT(view))
            figure_lines(
                sketch_in(sketch, view), lesson_foreground(builder->lesson),
                builder_sighting(builder, layout_view(builder->layout, view), showing, choice)
                    ->lines,
                parts | lesson_plane_parts(builder->lesson, layout_view(builder->layout, view)));
}

static void teach_joining(Builder *builder)
{
    const Intersection *intersection = builder->lesson->intersection;
    g_autofree char *answer = intersection_describe(intersection);
    if (!lesson_has_sweep(builder->lesson) ||
        (intersection->overlap && intersection->branches->len == 0))
        builder_step(builder, "curve", _("The answer"), "%s", answer);
    else
        builder_step(builder, "curve", _("The joined curve"), "%s %s",
                     _("Join each point to its neighbour on the next auxiliary, passing through "
                       "the key points."),
                     answer);
    draw_views(builder, LIFE_STAGE, SHOWING_WHOLE,
               WITH_OUTLINES | (intersection->method == METHOD_PIERCING ? 0 : WITH_EACH_ALONE),
               FIGURE_PAIR | FIGURE_BACKGROUND | FIGURE_HIDDEN);
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    const Sketch marks = builder_sketch(builder, LIFE_ALWAYS);
    for (guint i = 0; i < intersection->branches->len; i++) {
        sketch_polyline(sketch, (Ink){ROLE_CURVE, OWNER_NONE},
                        intersection_branch(intersection, i)->points);
        sketch_polyline(sketch_edge(sketch), (Ink){ROLE_CURVE, OWNER_NONE},
                        intersection_branch(intersection, i)->points);
    }
    for (guint i = 0; i < 2 * intersection->isolated->len; i++)
        sketch_point(i % 2 == 0 ? marks : sketch_edge(marks), OWNER_NONE, MARK_POINT,
                     polyline_point(intersection->isolated, i / 2), NULL);
}

static const Object *cutter_of(const Lesson *lesson)
{
    return lesson->objects[!lesson->objects[0]->is_cutter];
}

/* Whether the part lacks some lines of the whole objects. */
static bool removes_lines(const Lesson *lesson)
{
    return lesson->part->showing == SHOWING_MATERIAL &&
           (cutter_of(lesson)->is_cutter ||
            (object_is_body(lesson->objects[0]) && object_is_body(lesson->objects[1])));
}

void stage_draw_part(Builder *builder)
{
    draw_views(builder, LIFE_ALWAYS, builder->lesson->part->showing, WITH_OUTLINES | WITH_CURVES,
               FIGURE_ALL & ~FIGURE_OTHER_CURVES);
}

void stage_finished_bodies(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Object *cutter = cutter_of(lesson);
    if (!removes_lines(lesson))
        builder_step(builder, "buried", _("The answer"), "%s", lesson->answer);
    else if (cutter->is_cutter && object_is_plane(cutter))
        builder_step(builder, "buried", _("The part that is left"),
                     _("%s trims the body, so rub out all that lies beyond it."), cutter->name);
    else if (cutter->is_cutter)
        builder_step(builder, "buried", _("The part that is left"),
                     _("%s is cut out, so keep only the faces that it leaves in the body, and rub "
                       "out the outlines that ran through it; dash what the body hides."),
                     cutter->name);
    else
        builder_step(builder, "buried", _("The finished drawing"), "%s",
                     _("The bodies are one piece, so rub out each outline where it runs inside the "
                       "other body, and dash it where it runs behind."));
    if (removes_lines(lesson))
        builder_say(builder, "%s", lesson->answer);
    stage_draw_part(builder);
}

static void teach_visibility(Builder *builder)
{
    const Showing showing = builder->lesson->part->showing;
    const bool removes = removes_lines(builder->lesson);
    if (!removes)
        builder_end_stage(builder);
    builder_step(
        builder, "visibility", _("What is seen"), "%s",
        _("A stretch of the curve is seen if the ray from one of its points to the viewer passes "
          "through nothing. One test decides each stretch; the hidden ones are dashed."));
    draw_views(builder, removes ? LIFE_STEP : LIFE_ALWAYS, showing, WITH_OUTLINES | WITH_CURVES,
               removes ? FIGURE_CURVE | FIGURE_HIDDEN : FIGURE_ALL & ~FIGURE_OTHER_CURVES);
    if (!removes)
        return;
    builder_end_stage(builder);
    stage_finished_bodies(builder);
}

static void stage_join(Builder *builder)
{
    const bool has_curve = builder->lesson->intersection->branches->len > 0 &&
                           builder->lesson->intersection->method != METHOD_PIERCING;
    builder_end_stage(builder);
    /* The line of two planes has no ends. */
    if (has_curve && !(shell_is_endless(builder->lesson->objects[0]) &&
                       shell_is_endless(builder->lesson->objects[1]))) {
        teach_extremes(builder);
        teach_changes(builder);
    }
    builder_end_construction(builder);
    teach_joining(builder);
    if (has_curve)
        teach_visibility(builder);
}

static void carry_point_back(const LessonPoint *point, Sketch sketch)
{
    for (int view = 0; view < sketch.layout->count; view++) {
        if (view != VIEW_FRONT)
            sketch_projector(sketch_in(sketch, view), OWNER_BACKGROUND, point->point,
                             sketch.layout->panels[view].parent);
        sketch_point(sketch_in(sketch, view), OWNER_NONE, MARK_POINT, point->point, point->label);
    }
}

void stage_draw_everything(Builder *builder)
{
    draw_views(builder, LIFE_ALWAYS, builder->lesson->part->showing, WITH_OUTLINES | WITH_CURVES,
               FIGURE_ALL);
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    for (int view = 0; view < builder->layout->count; view++)
        stage_draw_references(builder->lesson, sketch_in(sketch, view));
}

static void show_whole_answer(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const bool has_new_views = builder->layout->count > 2 && lesson->drafting == NULL;
    if (has_new_views)
        builder_step(builder, "whole", _("Back to the front view and the plan"), "%s",
                     _("Carry each point back along its projectors, keeping its distance from the "
                       "ground line, and join the points in the same order."));
    else
        builder_step(builder, "whole", _("The whole drawing"), "%s",
                     lesson->pairs->len > 1
                         ? _("Here are all the objects, with the curves of every pair.")
                         : _("Here is the curve on the whole of both objects."));
    stage_draw_everything(builder);
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    for (guint i = 0; has_new_views && i < MIN(lesson->points->len, CARRIED_POINTS); i++)
        carry_point_back(&g_array_index(lesson->points, LessonPoint, i), sketch);
}

void stage_finish(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    if (lesson->is_chapter)
        return;
    if (builder->settings->has_tangent)
        tangent_teach(builder, builder->settings->tangent);
    if (lesson->pairs->len > 1)
        builder_clear(builder);
    if (builder_switch_layout(builder, &lesson->overview) || lesson->pairs->len > 1)
        show_whole_answer(builder);
}

void stage_answer(Builder *builder)
{
    stage_join(builder);
    stage_finish(builder);
}
