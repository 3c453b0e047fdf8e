/* The stages that repeat an auxiliary. */
#include "geometry/polyline.h"
#include "lesson/construction.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

enum {
    CLOUD_AUXILIARIES = 100,
    SPREAD_BINS = 64,
};

/* The letters not taken by other points and lines. */
static const char POINT_LETTERS[] = "BCDEFGJQUWYZ";

static char *plane_title(const char *measure)
{
    return g_strdup_printf(_("Plane %s"), measure);
}

static char *plane_text(const char *measure, guint points, const char *names)
{
    if (points == 0)
        return g_strdup_printf(_("The plane at %s gives no new point."), measure);
    return g_strdup_printf(
        ngettext(
            "Repeat at %s: plane, sections, crossings, projectors. This plane gives %u point, %s.",
            "Repeat at %s: plane, sections, crossings, projectors. This plane gives %u points, %s.",
            points),
        measure, points, names);
}

const AuxiliaryWords PLANE_WORDS = {plane_title, plane_text};

void stage_mark_points(Sketch sketch, const char *letter, const GArray *points)
{
    for (guint i = 0; i < points->len; i++)
        sketch_point(sketch, OWNER_AUXILIARY, MARK_POINT, polyline_point(points, i),
                     points->len <= MAX_LABELLED ? phrase_printf("%s%u", letter, i + 1).text
                                                 : NULL);
}

void stage_list_points(Builder *builder, const char *letter, const GArray *points)
{
    for (guint i = 0; i < points->len; i++)
        builder_list_point(builder, phrase_printf("%s%u", letter, i + 1).text,
                           polyline_point(points, i), C_("kind of point", "auxiliary"));
}

void stage_carry_points(Builder *builder, const GArray *points, const char *how)
{
    if (points->len == 0)
        return;
    builder_step(builder, "depths", _("The points in the other view"), "%s", how);
    builder_say(builder, _("For instance, A₁ = %s."),
                builder_point(builder, polyline_point(points, 0)).text);
    const Sketch sketch = builder_sketch(builder, LIFE_STAGE);
    for (guint i = 0; i < points->len; i++)
        sketch_projector(sketch, OWNER_AUXILIARY, polyline_point(points, i),
                         sketch.layout->edge_view);
    stage_mark_points(sketch_edge(builder_sketch(builder, LIFE_FOUND)), "A", points);
    stage_list_points(builder, "A", points);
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
    g_autofree char *title = words->title(builder_measure(builder, measure).text);
    Step *step = builder_step(builder, lesson_auxiliary_id(index).text, title, "%s", "");
    g_autoptr(GArray) points = polyline_new();
    const Sketch scaffold = builder_sketch(builder, LIFE_STEP);
    lesson->construction->draw_auxiliary(lesson, measure, scaffold,
                                         builder_sketch(builder, LIFE_TRACE), points);

    const Sketch found = builder_sketch(builder, LIFE_FOUND);
    stage_mark_points(found, letter.text, points);
    stage_mark_points(sketch_edge(found), letter.text, points);
    stage_list_points(builder, letter.text, points);
    g_free(step->text);
    step->text = words->text(builder_measure(builder, measure).text, points->len,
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
static guint draw_cloud(const Lesson *lesson, const Branch *branch, Sketch sketch, ViewSet views)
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
            for (int view = 0; view < sketch.layout->count; view++)
                if (views & VIEW_BIT(view))
                    sketch_point(sketch_in(sketch, view), OWNER_NONE, MARK_SPECK, point, NULL);
        }
        before = here;
    }
    return count;
}

void stage_cloud(Builder *builder, ViewSet views)
{
    const Lesson *lesson = builder->lesson;
    builder_step(builder, "cloud", _("A dense cloud of points"),
                 _("A computer can repeat this every %s."),
                 phrase_printf("%s\u00a0%s",
                               number_phrase(interval_width(lesson->sweep) / CLOUD_AUXILIARIES,
                                             lesson->decimals + 1)
                                   .text,
                               scene_unit_name(lesson->scene))
                     .text);
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    guint count = 0;
    for (guint i = 0; i < lesson->intersection->branches->len; i++)
        count += draw_cloud(lesson, intersection_branch(lesson->intersection, i), sketch, views);
    builder_say(builder,
                ngettext("The %u point shows the shape of the curve, but is not yet joined.",
                         "The %u points show the shape of the curve, but are not yet joined.",
                         count),
                count);
}
