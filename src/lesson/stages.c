#include "lesson/stages.h"

#include "geometry/polyline.h"
#include "lesson/construction.h"
#include "lesson/figures.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    MAX_LABELLED = 16, /* more points than this in one step are marked but not named */
    MAX_KEPT_LABELS = 8,
    CLOUD_AUXILIARIES = 100,
};

/* The letters not taken by other points and lines. */
static const char POINT_LETTERS[] = "BCDEFGJMNQUWYZ";

static Owner owner_in(const Lesson *lesson, const Object *object)
{
    for (int side = 0; side < 2; side++)
        if (lesson->objects[side] == object)
            return owner_of(side);
    return OWNER_BACKGROUND;
}

static void draw_objects(const Lesson *lesson, Sketch sketch, bool only_background)
{
    for (guint i = 0; i < scene_length(lesson->scene); i++) {
        const Object *object = scene_object(lesson->scene, i);
        const Owner owner = owner_in(lesson, object);
        if (only_background && owner != OWNER_BACKGROUND)
            continue;
        figure_object(sketch, lesson->scene, object, owner);
        if (object->kind == OBJECT_SURFACE)
            figure_axis(sketch, &object->surface);
    }
}

void stage_background(Builder *builder)
{
    const Layout *layout = &builder->lesson->layout;
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    figure_ground_line(sketch_in(sketch, MAX(layout->true_view, layout->edge_view)));
    draw_objects(builder->lesson, sketch_true(sketch), true);
    draw_objects(builder->lesson, sketch_edge(sketch), true);
}

/* The ends of the axes show how points are carried into a new view. */
static void carry_axes(const Lesson *lesson, Sketch sketch)
{
    const int parent = sketch.layout->panels[sketch.view].parent;
    for (int side = 0; side < 2; side++) {
        if (lesson->objects[side]->kind != OBJECT_SURFACE)
            continue;
        const Surface *surface = &lesson->objects[side]->surface;
        for (int end = 0; end < 2; end++) {
            const Vec3 point =
                line_at(surface_axis(surface), interval_at(surface->meridian->box.y, end));
            sketch_projector(sketch, owner_of(side), point, parent);
            sketch_point(sketch, owner_of(side), MARK_DOT, point, NULL);
            sketch_point(sketch_in(sketch, parent), owner_of(side), MARK_DOT, point, NULL);
        }
    }
}

/* A working view is drawn afresh by the construction; any other is drawn here for good. */
static void draw_view(Builder *builder, int view)
{
    const Layout *layout = &builder->lesson->layout;
    const bool is_working = layout_working_views(layout) & VIEW_BIT(view);
    draw_objects(builder->lesson,
                 sketch_in(builder_sketch(builder, is_working ? LIFE_STAGE : LIFE_ALWAYS), view),
                 false);
    if (view != VIEW_FRONT)
        figure_ground_line(sketch_in(builder_sketch(builder, LIFE_STAGE), view));
}

void stage_new_planes(Builder *builder, const char *plane)
{
    const Layout *layout = &builder->lesson->layout;
    draw_view(builder, VIEW_FRONT);
    draw_view(builder, VIEW_PLAN);
    for (int view = VIEW_PLAN + 1; view < layout->count; view++) {
        if (view == layout->true_view)
            builder_step(builder, "true-view", _("A new projection plane"), "%s", plane);
        else
            builder_step(builder, "edge-view", _("A first new projection plane"), "%s",
                         _("Look along a horizontal line of the plane that is wanted, so that it "
                           "appears edge on."));
        builder_say(builder,
                    _("Projectors cross the new ground line %s at right angles, and each point "
                      "keeps the distance from it that it has in the view before last."),
                    indexed_phrase("x", (guint)(view - VIEW_PLAN)).text);
        draw_view(builder, view);
        carry_axes(builder->lesson, sketch_in(builder_sketch(builder, LIFE_STEP), view));
    }
    builder_end_stage(builder);
    builder->views = layout_working_views(layout);
}

guint stage_mark_special(Builder *builder, SpecialKinds kinds)
{
    const Intersection *intersection = builder->lesson->intersection;
    const bool is_named = intersection_count_special(intersection, kinds) <= MAX_LABELLED;
    const bool is_kept = intersection_count_special(intersection, kinds) <= MAX_KEPT_LABELS;
    const Sketch marks = builder_sketch(builder, is_kept ? LIFE_ALWAYS : LIFE_FOUND);
    const Sketch names =
        builder_sketch(builder, is_kept && kinds == SPECIAL_CONTOUR ? LIFE_ALWAYS : LIFE_STAGE);
    const Sketch projectors = builder_sketch(builder, LIFE_STEP);
    guint count = 0;
    for (guint i = 0; i < intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(intersection, i);
        if (!(special->kinds & kinds) ||
            !builder_list_point(builder, special->label, special->point,
                                special_kind_title(special->kinds)))
            continue;
        count++;
        sketch_point(marks, OWNER_NONE, MARK_POINT, special->point, NULL);
        sketch_point(sketch_edge(marks), OWNER_NONE, MARK_POINT, special->point, NULL);
        if (!is_named)
            continue;
        sketch_name(names, OWNER_NONE, special->label, &special->point, 1);
        sketch_name(sketch_edge(names), OWNER_NONE, special->label, &special->point, 1);
        sketch_projector(projectors, OWNER_BACKGROUND, special->point,
                         projectors.layout->edge_view);
    }
    return count;
}

static SpecialKinds unlisted_kinds(const Lesson *lesson)
{
    SpecialKinds kinds = 0;
    for (guint i = 0; i < lesson->intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(lesson->intersection, i);
        bool is_listed = false;
        for (guint k = 0; k < lesson->points->len && !is_listed; k++)
            is_listed =
                g_str_equal(g_array_index(lesson->points, LessonPoint, k).label, special->label);
        kinds |= is_listed ? 0 : special->kinds;
    }
    return kinds;
}

void stage_other_special(Builder *builder)
{
    const SpecialKinds kinds = unlisted_kinds(builder->lesson);
    if (kinds == 0)
        return;
    builder_step(builder, "key-points", _("Other key points"), "%s",
                 _("The curve must also pass through these points."));
    if (kinds & SPECIAL_DOUBLE)
        builder_say(builder, "%s",
                    _("At a point X the surfaces touch and the curve crosses itself."));
    if (kinds & (SPECIAL_RIM | SPECIAL_EDGE))
        builder_say(
            builder, "%s",
            _("At a point S it reaches a rim or an edge, where it stops or turns sharply."));
    if (kinds & SPECIAL_TANGENT_SPHERE)
        builder_say(builder, "%s",
                    _("At a point T its auxiliary only touches one of the surfaces."));
    stage_mark_special(builder, kinds);
    builder_end_stage(builder);
}

double stage_round_measure(const Lesson *lesson, double value, double leeway)
{
    const double radix = 10;
    const double grain = pow(radix, floor(log10(2 * leeway)));
    const double rounded = grain * round(value / grain);
    return rounded > lesson->sweep.lo && rounded < lesson->sweep.hi ? rounded : value;
}

Phrase stage_names(const char *letter, guint first, guint count)
{
    const Phrase from = indexed_phrase(letter, first);
    const Phrase to = indexed_phrase(letter, first + count - 1);
    if (count < 2)
        return from;
    return count == 2 ? phrase_printf(_("%s and %s"), from.text, to.text)
                      : phrase_printf(_("%s to %s"), from.text, to.text);
}

/* Spreads one more than wanted, and leaves out the one nearest to the auxiliary already taken. */
static void choose_auxiliaries(Lesson *lesson, const LessonSettings *settings, double taken)
{
    if (settings->auxiliaries->len > 0) {
        g_array_append_vals(lesson->auxiliaries, settings->auxiliaries->data,
                            settings->auxiliaries->len);
        return;
    }
    const double spacing = interval_width(lesson->sweep) / (settings->count + 1);
    const double nearest = floor((taken - lesson->sweep.lo) / spacing);
    for (guint i = 0; i <= settings->count; i++) {
        const double measure =
            stage_round_measure(lesson, lesson->sweep.lo + (i + 0.5) * spacing, spacing / 4);
        if (i != CLAMP(nearest, 0, settings->count))
            g_array_append_val(lesson->auxiliaries, measure);
    }
}

static Phrase point_letter(guint index)
{
    const guint count = (guint)strlen(POINT_LETTERS);
    if (index < count)
        return phrase_printf("%c", POINT_LETTERS[index]);
    return phrase_printf("%c%c", POINT_LETTERS[index / count - 1], POINT_LETTERS[index % count]);
}

static void add_auxiliary_step(Builder *builder, const AuxiliaryWords *words, guint index)
{
    const Lesson *lesson = builder->lesson;
    const double measure = g_array_index(lesson->auxiliaries, double, index);
    const Phrase letter = point_letter(index);
    Step *step = builder_step(builder, phrase_printf("%s-%u", words->id, index + 2).text,
                              words->title(builder_number(builder, measure).text).text, "%s", "");
    g_autoptr(GArray) points = polyline_new();
    const Sketch scaffold = builder_sketch(builder, LIFE_STEP);
    lesson->construction->draw_auxiliary(lesson, measure, scaffold,
                                         builder_sketch(builder, LIFE_TRACE), points);

    const Sketch found = builder_sketch(builder, LIFE_FOUND);
    for (guint i = 0; i < points->len; i++) {
        const Phrase name = phrase_printf("%s%u", letter.text, i + 1);
        const char *shown = points->len <= MAX_LABELLED ? name.text : NULL;
        builder_list_point(builder, name.text, polyline_point(points, i), words->kind);
        sketch_point(found, OWNER_AUXILIARY, MARK_POINT, polyline_point(points, i), shown);
        sketch_point(sketch_edge(found), OWNER_AUXILIARY, MARK_POINT, polyline_point(points, i),
                     shown);
    }
    g_free(step->text);
    step->text = words->text(builder_length(builder, measure).text, points->len,
                             stage_names(letter.text, 1, points->len).text);
    step->auxiliary = measure;
    builder_end_stage(builder);
}

void stage_more_auxiliaries(Builder *builder, const AuxiliaryWords *words, double taken)
{
    choose_auxiliaries(builder->lesson, builder->settings, taken);
    for (guint i = 0; i < builder->lesson->auxiliaries->len; i++)
        add_auxiliary_step(builder, words, i);
}

/* The curve is already known, so the cloud is read off it: a speck wherever it passes one of the
 * evenly spaced auxiliaries. */
static guint draw_cloud(const Lesson *lesson, const Branch *branch, Sketch sketch)
{
    const double spacing = interval_width(lesson->sweep) / CLOUD_AUXILIARIES;
    guint count = 0;
    double before = 0;
    for (guint i = 0; i < branch->points->len; i++) {
        const double here =
            (lesson_measure(lesson, branch_point(branch, i)) - lesson->sweep.lo) / spacing - 0.5;
        const Interval passed = interval_between(before, here);
        const bool wraps = interval_width(passed) > CLOUD_AUXILIARIES / 2.0;
        for (int level = (int)ceil(passed.lo); i > 0 && !wraps && level < passed.hi;
             level++, count++) {
            const Vec3 point = vec3_lerp(branch_point(branch, i - 1), branch_point(branch, i),
                                         (level - before) / (here - before));
            sketch_point(sketch, OWNER_NONE, MARK_SPECK, point, NULL);
            sketch_point(sketch_edge(sketch), OWNER_NONE, MARK_SPECK, point, NULL);
        }
        before = here;
    }
    return count;
}

void stage_cloud(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    builder_step(builder, "cloud", _("A dense cloud of points"),
                 _("A computer can repeat this every %s."),
                 phrase_printf("%s\u00a0%s",
                               number_phrase(interval_width(lesson->sweep) / CLOUD_AUXILIARIES,
                                             lesson->decimals + 1)
                                   .text,
                               lesson->scene->unit)
                     .text);
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    guint count = 0;
    for (guint i = 0; i < lesson->intersection->branches->len; i++)
        count += draw_cloud(lesson, intersection_branch(lesson->intersection, i), sketch);
    builder_say(builder,
                ngettext("The %u point shows the shape of the curve, but is not yet joined.",
                         "The %u points show the shape of the curve, but are not yet joined.",
                         count),
                count);
}

static void carry_answer_back(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Layout *layout = &lesson->layout;
    builder->views = layout_all_views(layout);
    builder_step(builder, "principal-views", _("Back to the front view and the plan"), "%s",
                 _("Carry each point back along its projectors, keeping its distance from the "
                   "ground line, and join the points in the same order."));
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    for (int view = 0; view < layout->count; view++) {
        if (view != VIEW_FRONT && view != layout->true_view)
            figure_ground_line(sketch_in(sketch, view));
        if (!(layout_working_views(layout) & VIEW_BIT(view)))
            figure_curve(sketch_in(sketch, view), lesson->scene, lesson->intersection);
    }
    for (guint i = 0; i < MIN(lesson->points->len, 4); i++) {
        const LessonPoint *point = &g_array_index(lesson->points, LessonPoint, i);
        for (int view = 0; view < layout->count; view++) {
            if (view != VIEW_FRONT)
                sketch_projector(sketch_in(sketch, view), OWNER_BACKGROUND, point->point,
                                 layout->panels[view].parent);
            if (!(layout_working_views(layout) & VIEW_BIT(view)))
                sketch_point(sketch_in(sketch, view), OWNER_NONE, MARK_POINT, point->point,
                             point->label);
        }
    }
}

void stage_answer(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const Intersection *intersection = lesson->intersection;
    g_autofree char *answer = intersection_describe(intersection);
    builder_end_construction(builder);
    if (intersection->branches->len == 0 || intersection->overlap)
        builder_step(builder, "curve", _("The answer"), "%s", answer);
    else
        builder_step(builder, "curve", _("The joined curve"), "%s %s",
                     _("Join each point to its neighbour on the next auxiliary, passing through "
                       "the key points; hidden parts are dashed."),
                     answer);
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    for (int view = 0; view < lesson->layout.count; view++) {
        if (!(builder->views & VIEW_BIT(view)))
            continue;
        for (int side = 0; side < 2; side++)
            figure_object(sketch_in(sketch, view), lesson->scene, lesson->objects[side],
                          owner_of(side));
        figure_curve(sketch_in(sketch, view), lesson->scene, intersection);
    }
    if (lesson->layout.count > 2 && !intersection_is_empty(intersection))
        carry_answer_back(builder);
}
