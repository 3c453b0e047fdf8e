#include "lesson/lesson.h"

#include "document/evaluate.h"
#include "document/wording.h"
#include "intersect/conics.h"
#include "lesson/choice.h"
#include "lesson/construction.h"
#include "lesson/opening.h"
#include "part/edges.h"

#include <glib/gi18n.h>

/* A close-up must enlarge at least this much, and leave this share of its radius free. */
static const double CLOSE_UP_GAIN = 1.45;
static const double FOCUS_MARGIN = 0.1;
/* Below this share of the objects, a close-up would show nothing but straight lines. */
static const double SMALLEST_FOCUS = 0.05;

static void step_clear(Step *step)
{
    g_free(step->id);
    g_free(step->title);
    g_free(step->text);
    g_free(step->matrix);
    g_free(step->note);
}

static void layer_clear(Layer *layer)
{
    drawing_free(layer->drawing);
}

static void lesson_clear(Lesson *lesson)
{
    g_array_unref(lesson->points);
    g_array_unref(lesson->layers);
    g_array_unref(lesson->steps);
    g_array_unref(lesson->auxiliaries);
    g_free(lesson->summary);
    g_free(lesson->answer);
    intersection_free(lesson->intersection);
    plan_clear(&lesson->plan);
    g_ptr_array_unref(lesson->pairs);
    part_free(lesson->part);
}

static Lesson *lesson_alloc(Scene *scene)
{
    Lesson *lesson = g_atomic_rc_box_new(Lesson);
    *lesson = (Lesson){.part = part_new(scene, scene->showing),
                       .scene = scene,
                       .construction = &CONSTRUCTION_NONE,
                       .sweep = INTERVAL_EMPTY,
                       .auxiliaries = g_array_new(FALSE, FALSE, sizeof(double)),
                       .steps = g_array_new(FALSE, FALSE, sizeof(Step)),
                       .layers = g_array_new(FALSE, FALSE, sizeof(Layer)),
                       .points = g_array_new(FALSE, FALSE, sizeof(LessonPoint))};
    g_array_set_clear_func(lesson->steps, (GDestroyNotify)step_clear);
    g_array_set_clear_func(lesson->layers, (GDestroyNotify)layer_clear);
    return lesson;
}

static void summarise(Lesson *lesson)
{
    const char *method = lesson->construction->summary;
    if (lesson->topic != NULL && lesson->topic->takes != NULL) {
        lesson->answer = g_strdup(_(lesson_is_solo(lesson) ? method : lesson->topic->lacks));
        lesson->summary = g_strdup(lesson->answer);
        return;
    }
    lesson->answer = lesson->pairs->len == 0 ? g_strdup(_("An intersection needs two objects."))
                                             : conics_describe(lesson->intersection);
    if (lesson->answer == NULL)
        lesson->answer = intersection_describe(lesson->intersection);
    lesson->summary = method != NULL ? g_strconcat(_(method), "\n", lesson->answer, NULL)
                                     : g_strdup(lesson->answer);
}

static void replace_text(char **text, const char *by)
{
    if (*by == '\0')
        return;
    g_free(*text);
    *text = g_strdup(by);
}

static void reword(Lesson *lesson, const Element *settings)
{
    for (guint i = 0; i < lesson->steps->len; i++) {
        Step *step = &g_array_index(lesson->steps, Step, i);
        const Wording wording = wording_of(settings, step->id);
        replace_text(&step->title, wording.title);
        replace_text(&step->text, wording.text);
        replace_text(&step->note, wording.note);
        step->is_skipped = wording.is_skipped;
    }
}

static void add_curve(Extent *focus, const Intersection *intersection)
{
    for (guint i = 0; i < intersection->branches->len; i++)
        for (guint k = 0; k < intersection_branch(intersection, i)->points->len; k++)
            extent_add_point(focus, branch_point(intersection_branch(intersection, i), k));
}

static double working_height(const Layout *layout)
{
    return interval_width(layout_box(layout, layout_working_views(layout)).y);
}

/* A construction that takes only a small part of the objects is shown close up. So is one in new
 * views, which would otherwise lie askew on the paper. */
static void lay_out(Lesson *lesson, Extent *whole)
{
    g_auto(Extent) focus = extent_new();
    const Ball objects = extent_ball(whole);
    const Vec3 normal = lesson->construction->prepare(lesson, objects, &focus);
    add_curve(&focus, lesson->intersection);
    g_array_append_vals(whole->circles, focus.circles->data, focus.circles->len);
    lesson->overview = layout_new(whole, lesson->scene->millimetres_per_unit, normal);
    lesson->layout =
        lesson->overview.count > 2 ? layout_close_up(&lesson->overview, whole) : lesson->overview;
    if (lesson->shows_whole || lesson->intersection->branches->len == 0 ||
        extent_ball(&focus).radius < SMALLEST_FOCUS * objects.radius)
        return;
    extent_widen(&focus, FOCUS_MARGIN * extent_ball(&focus).radius);
    const Layout close_up = layout_close_up(&lesson->overview, &focus);
    if (CLOSE_UP_GAIN * working_height(&close_up) <= working_height(&lesson->layout))
        lesson->layout = close_up;
}

Lesson *lesson_new(Scene *scene, const LessonSettings *settings, GCancellable *cancellable)
{
    Lesson *lesson = lesson_alloc(scene);
    const Part *part = lesson->part;
    const SolveOptions options = {part->chord_tolerance,
                                  cancellable,
                                  {part->ball.centre, extent_ball(&part->bounded).radius}};
    choice_make(lesson, settings, &options);
    part_find_edges(lesson->part, lesson->pairs, cancellable);
    if (g_cancellable_is_cancelled(cancellable))
        return lesson;

    g_auto(Extent) whole = {g_array_copy(part->extent.circles), 0};
    summarise(lesson);
    lesson->symbol = lesson->construction->symbol;
    lay_out(lesson, &whole);
    lesson->overview.notation = lesson->layout.notation = (Notation)settings->notation;
    lesson->decimals = decimals_for(lesson->layout.size);

    g_autoptr(GArray) lives = g_array_new(FALSE, FALSE, sizeof(Life));
    g_autoptr(GPtrArray) sightings = sightings_new();
    Builder builder = {lesson, settings,  &lesson->overview, layout_all_views(&lesson->overview),
                       NAN,    sightings, &options,          lives,
                       NULL};
    if (settings->has_opening)
        opening_teach(&builder);
    lesson->construction->teach(&builder);
    g_clear_pointer(&builder.whole, part_free);
    reword(lesson, settings->element);
    return lesson;
}

Lesson *lesson_ref(Lesson *lesson)
{
    return g_atomic_rc_box_acquire(lesson);
}

void lesson_unref(Lesson *lesson)
{
    g_atomic_rc_box_release_full(lesson, (GDestroyNotify)lesson_clear);
}

Lesson *lesson_for_document(const Element *document, GCancellable *cancellable, GError **error)
{
    g_autoptr(Scene) scene = document_evaluate(document, error);
    g_auto(LessonSettings) settings = {0};
    ViewSettings view;
    if (scene == NULL || !document_get_lesson(document, &settings, error) ||
        !document_get_view(document, &view, error))
        return NULL;
    g_autoptr(Lesson) lesson = lesson_new(scene, &settings, cancellable);
    return g_cancellable_set_error_if_cancelled(cancellable, error) ? NULL
                                                                    : g_steal_pointer(&lesson);
}

guint lesson_find_step(const Lesson *lesson, const char *id, guint fallback)
{
    for (guint i = 0; i < lesson->steps->len; i++)
        if (g_str_equal(lesson_step(lesson, i)->id, id))
            return i;
    return MIN(fallback, lesson->steps->len - 1);
}

guint lesson_step_beyond(const Lesson *lesson, guint from, int direction)
{
    for (gint64 i = (gint64)from + direction; i >= 0 && i < lesson->steps->len; i += direction)
        if (!lesson_step(lesson, (guint)i)->is_skipped)
            return (guint)i;
    return from;
}

Phrase lesson_auxiliary_id(guint index)
{
    return phrase_printf("auxiliary-%u", index + 1);
}

Foreground lesson_foreground(const Lesson *lesson)
{
    return (Foreground){lesson->objects[0] != NULL,
                        {lesson->object_index[0], lesson->object_index[1]}};
}

Owner lesson_owner_of(const Lesson *lesson, guint index)
{
    return foreground_owner_of(lesson_foreground(lesson), index);
}

const char *construction_name(const Construction *construction)
{
    return construction->name;
}

const char *construction_title(const Construction *construction)
{
    return _(construction->title);
}

Phrase lesson_measure_phrase(const Lesson *lesson, double measure)
{
    if (lesson->construction->measures == MEASURE_NUMBER)
        return number_phrase(measure, 3);
    if (lesson->construction->measures == MEASURE_ANGLE)
        return phrase_printf("%s°", number_phrase(measure, 1).text);
    return phrase_printf("%s\u00a0%s", number_phrase(measure, lesson->decimals).text,
                         lesson->scene->unit);
}

double lesson_measure(const Lesson *lesson, Vec3 point)
{
    return lesson->construction->measure != NULL ? lesson->construction->measure(lesson, point)
                                                 : NAN;
}

static void add_curve_point(const Lesson *lesson, const char *label, Vec3 point, const char *kind,
                            GArray *points)
{
    const SpecialPoint *special = intersection_find_special(lesson->intersection, point);
    LessonPoint listed = {"",
                          point,
                          lesson_measure(lesson, point),
                          special != NULL ? special_kind_title(special->kinds) : kind,
                          0,
                          sight_of_point(lesson->part, point),
                          special != NULL};
    g_strlcpy(listed.label, special != NULL ? special->label : label, sizeof listed.label);
    g_array_append_val(points, listed);
}

GArray *lesson_curve_points(const Lesson *lesson)
{
    const Intersection *intersection = lesson->intersection;
    GArray *points = g_array_new(FALSE, FALSE, sizeof(LessonPoint));
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        for (guint k = 0; k + branch->closed < branch->points->len; k++)
            add_curve_point(lesson, phrase_printf("%u/%u", i + 1, k + 1).text,
                            branch_point(branch, k), C_("kind of point", "curve"), points);
    }
    for (guint i = 0; i < intersection->isolated->len; i++)
        add_curve_point(lesson, phrase_printf("I%u", i + 1).text,
                        g_array_index(intersection->isolated, Vec3, i),
                        C_("kind of point", "isolated"), points);
    return points;
}
