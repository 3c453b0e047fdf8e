#include "lesson/stages.h"

#include "geometry/polyline.h"
#include "lesson/construction.h"
#include "lesson/figures.h"

#include <glib/gi18n.h>

enum {
    MAX_LABELLED = 16, /* more points than this in one step are marked but not named */
    MAX_KEPT_LABELS = 8,
    CLOUD_AUXILIARIES = 100,
    CARRIED_POINTS = 2,
    SPREAD_BINS = 64,
};

/* The letters not taken by other points and lines. */
static const char POINT_LETTERS[] = "BCDEFGJMNQUWYZ";

static void draw_objects(const Lesson *lesson, Sketch sketch, bool only_background)
{
    for (guint i = 0; i < scene_length(lesson->scene); i++) {
        const Object *object = scene_object(lesson->scene, i);
        const Owner owner = lesson_owner_of(lesson, object);
        if (only_background && owner != OWNER_BACKGROUND)
            continue;
        figure_object(sketch, lesson->scene, object, owner);
        if (object->kind == OBJECT_SURFACE)
            figure_axis(sketch, &object->surface);
    }
}

void stage_background(Builder *builder)
{
    const Layout *layout = builder->layout;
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

static void draw_view(const Lesson *lesson, Sketch sketch)
{
    draw_objects(lesson, sketch, false);
    if (sketch.view != VIEW_FRONT)
        figure_ground_line(sketch);
}

void stage_new_planes(Builder *builder, const char *plane)
{
    const Layout *layout = builder->layout;
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++)
        draw_view(builder->lesson, sketch_in(builder_sketch(builder, LIFE_ALWAYS), view));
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
        draw_view(builder->lesson, sketch_in(builder_sketch(builder, LIFE_ALWAYS), view));
        carry_axes(builder->lesson, sketch_in(builder_sketch(builder, LIFE_STEP), view));
    }
    builder_switch_layout(builder, &builder->lesson->layout);
}

guint stage_mark_special(Builder *builder, SpecialKinds kinds)
{
    const Intersection *intersection = builder->lesson->intersection;
    const bool is_named = intersection_count_special(intersection, kinds) <= MAX_LABELLED;
    const bool is_kept = kinds == SPECIAL_CONTOUR &&
                         intersection_count_special(intersection, kinds) <= MAX_KEPT_LABELS;
    const Sketch marks = builder_sketch(builder, is_kept ? LIFE_ALWAYS : LIFE_FOUND);
    const Sketch names = builder_sketch(builder, is_kept ? LIFE_ALWAYS : LIFE_STAGE);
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

/* For each of the even parts of the sweep, its claim to an auxiliary: half of all claims are
 * even, and half go by the length of curve there. They add up to one. */
static void weigh_sweep(const Lesson *lesson, double weights[SPREAD_BINS])
{
    const Intersection *intersection = lesson->intersection;
    double total = 0;
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        for (guint k = 1; k < branch->points->len; k++) {
            const double bin =
                SPREAD_BINS * (lesson_measure(lesson, branch_point(branch, k)) - lesson->sweep.lo) /
                interval_width(lesson->sweep);
            weights[(int)CLAMP(bin, 0, SPREAD_BINS - 1)] +=
                vec3_distance(branch_point(branch, k - 1), branch_point(branch, k));
        }
        total += branch->length;
    }
    for (int bin = 0; bin < SPREAD_BINS; bin++)
        weights[bin] =
            (1.0 / SPREAD_BINS + (total > 0 ? weights[bin] / total : 1.0 / SPREAD_BINS)) / 2;
}

static double measure_at_share(const Lesson *lesson, const double weights[SPREAD_BINS],
                               double share)
{
    int bin = 0;
    while (bin + 1 < SPREAD_BINS && share > weights[bin])
        share -= weights[bin++];
    return interval_at(lesson->sweep, (bin + share / weights[bin]) / SPREAD_BINS);
}

/* Spreads one more than wanted, and leaves out the one nearest to the auxiliary already taken. */
static void choose_auxiliaries(Lesson *lesson, const LessonSettings *settings, double taken)
{
    if (settings->auxiliaries->len > 0) {
        g_array_append_vals(lesson->auxiliaries, settings->auxiliaries->data,
                            settings->auxiliaries->len);
        return;
    }
    double weights[SPREAD_BINS] = {0};
    weigh_sweep(lesson, weights);
    const double part = 1.0 / (settings->count + 1);
    guint nearest = 0;
    for (guint i = 0; i <= settings->count; i++) {
        const double room = measure_at_share(lesson, weights, (i + 1) * part) -
                            measure_at_share(lesson, weights, i * part);
        const double measure = stage_round_measure(
            lesson, measure_at_share(lesson, weights, (i + 0.5) * part), room / 4);
        g_array_append_val(lesson->auxiliaries, measure);
        if (fabs(measure - taken) <
            fabs(g_array_index(lesson->auxiliaries, double, nearest) - taken))
            nearest = i;
    }
    g_array_remove_index(lesson->auxiliaries, nearest);
}

static Phrase point_letter(guint index)
{
    const guint count = sizeof POINT_LETTERS - 1;
    if (index < count)
        return phrase_printf("%c", POINT_LETTERS[index]);
    return phrase_printf("%c%c", POINT_LETTERS[index / count - 1], POINT_LETTERS[index % count]);
}

static void add_auxiliary_step(Builder *builder, const AuxiliaryWords *words, guint index)
{
    const Lesson *lesson = builder->lesson;
    const double measure = g_array_index(lesson->auxiliaries, double, index);
    const Phrase letter = point_letter(index);
    builder->measure = measure;
    Step *step = builder_step(builder, lesson_auxiliary_id(index).text,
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
    step->auxiliary = (int)index;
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

static void carry_point_back(const LessonPoint *point, Sketch sketch)
{
    for (int view = 0; view < sketch.layout->count; view++) {
        if (view != VIEW_FRONT)
            sketch_projector(sketch_in(sketch, view), OWNER_BACKGROUND, point->point,
                             sketch.layout->panels[view].parent);
        sketch_point(sketch_in(sketch, view), OWNER_NONE, MARK_POINT, point->point, point->label);
    }
}

static void show_whole_answer(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const bool has_new_views = builder->layout->count > 2;
    if (has_new_views)
        builder_step(builder, "whole", _("Back to the front view and the plan"), "%s",
                     _("Carry each point back along its projectors, keeping its distance from the "
                       "ground line, and join the points in the same order."));
    else
        builder_step(builder, "whole", _("The whole drawing"), "%s",
                     _("Here is the curve on the whole of both objects."));
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    for (int view = 0; view < builder->layout->count; view++) {
        draw_view(lesson, sketch_in(sketch, view));
        figure_curve(sketch_in(sketch, view), lesson->scene, lesson->intersection);
    }
    for (guint i = 0; has_new_views && i < MIN(lesson->points->len, CARRIED_POINTS); i++)
        carry_point_back(&g_array_index(lesson->points, LessonPoint, i), sketch);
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
    if (!intersection_is_empty(intersection) && builder_switch_layout(builder, &lesson->overview))
        show_whole_answer(builder);
}
