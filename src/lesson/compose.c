#include "lesson/compose.h"

#include "document/evaluate.h"
#include "intersect/conics.h"
#include "intersect/solve.h"
#include "lesson/choice.h"
#include "lesson/drafting/auxiliaries.h"
#include "lesson/drafting/sections.h"
#include "lesson/opening.h"
#include "lesson/rewording.h"
#include "lesson/stages.h"
#include "lesson/telling/names.h"
#include "lesson/telling/pieces.h"
#include "part/edges.h"

#include <glib/gi18n.h>

/* A close-up must enlarge at least this much, and leave this share of its radius free. */
static const double CLOSE_UP_GAIN = 1.45;
static const double FOCUS_MARGIN = 0.1;
/* Below this share of the objects, a close-up would show nothing but straight lines. */
static const double SMALLEST_FOCUS = 0.05;

/* A share of the objects' size. */
static const double NARROWEST_SWEEP = 0.02;

static void summarise(Lesson *lesson)
{
    const char *method = lesson->construction->summary;
    if (lesson->topic != NULL &&
        (lesson->topic->takes != NULL || lesson->topic == &CONSTRUCTION_PAIRS)) {
        const bool is_lacking = lesson->topic->takes != NULL && !lesson_is_solo(lesson);
        lesson->answer = g_strdup(_(is_lacking ? lesson->topic->lacks : method));
        lesson->summary = g_strdup(lesson->answer);
        return;
    }
    if (lesson->drafting != NULL)
        lesson->answer = pieces_describe(lesson->drafting);
    const bool is_named = lesson->answer != NULL;
    if (lesson->answer == NULL)
        lesson->answer = lesson->pairs->len == 0 ? g_strdup(_("An intersection needs two objects."))
                                                 : conics_describe(lesson->intersection);
    if (lesson->answer == NULL)
        lesson->answer = intersection_describe(lesson->intersection);
    g_autofree char *answer =
        is_named && lesson->intersection->leaves_out_bore
            ? g_strconcat(lesson->answer, " ", _("The inside of a wall is not counted."), NULL)
            : g_strdup(lesson->answer);
    lesson->summary =
        method != NULL ? g_strconcat(_(method), "\n", answer, NULL) : g_steal_pointer(&answer);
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
    const double scale = lesson->scene->millimetres_per_unit;
    lesson->overview = layout_new(whole, scale, normal);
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

/* A hole that is seen end on from the front is set for the sake of its third view. */
static bool wants_side_view(const Lesson *lesson)
{
    for (int side = 0; side < 2; side++)
        if (lesson->objects[side]->is_cutter &&
            object_is_end_on(lesson->objects[side], (Vec3){0, 1, 0}))
            return true;
    return false;
}

/* Solves the pair on the board, which gives the lesson its layout, its sweep and its answer. */
static void draft(Lesson *lesson, const LessonSettings *settings)
{
    lesson->chosen = g_array_copy(settings->auxiliaries);
    Task task = {lesson_solved_pair(lesson),
                 {lesson->object_index[0], lesson->object_index[1]},
                 &lesson->plan.axes,
                 .count = settings->count,
                 .needs_count = settings->has_count ||
                                element_find(settings->element, ELEMENT_CAPTION) != NULL,
                 .may_take_more = !settings->has_count,
                 .chosen = lesson->chosen};
    lesson->construction->pose(lesson, &task);
    task.needs |= wants_side_view(lesson) ? NEED_SIDE : 0;
    /* The chapters of a lesson share their front view and plan. */
    if (lesson->is_chapter)
        task.room.radius = 0;
    lesson->drafting = drafting_solve(&task);
    if (lesson->drafting == NULL) {
        lesson->overview = lesson->layout = layout_on_ground(
            &lesson->part->extent, &lesson->part->bounded, lesson->scene->millimetres_per_unit);
        return;
    }
    Solution *solution = lesson->drafting->solution;
    finds_label(solution);
    lesson->overview = lesson->layout = solution->views.layout;
    if (!task.falls_apart)
        lesson->sweep = auxiliaries_sweep(solution);
}

static void redraft(const Builder *builder)
{
    Lesson *lesson = builder->lesson;
    lesson->symbol = lesson->construction->symbol;
    lesson->sweep = INTERVAL_EMPTY;
    g_clear_pointer(&lesson->chosen, g_array_unref);
    draft(lesson, builder->settings);
}

/* All the useful spheres are so nearly one that no compass would tell them apart. */
static bool spheres_crowd(const Lesson *lesson)
{
    return lesson->construction == &CONSTRUCTION_SPHERES && lesson_has_sweep(lesson) &&
           interval_width(lesson->sweep) < NARROWEST_SWEEP * lesson->layout.size;
}

/* A construction that the user has not named gives way to the next, if the board cannot do it. */
static void draft_first_that_works(const Builder *builder)
{
    Lesson *lesson = builder->lesson;
    draft(lesson, builder->settings);
    if (spheres_crowd(lesson) && choice_put_second(lesson, builder->settings, builder->options)) {
        g_clear_pointer(&lesson->drafting, drafting_free);
        redraft(builder);
    }
    while (lesson->drafting == NULL && choice_pass_on(lesson, builder->settings, builder->options))
        redraft(builder);
}

/* The spheres may take only a small part of the objects, and then need more digits. */
static double size_of_work(const Lesson *lesson)
{
    const double radius =
        lesson->drafting != NULL ? lesson->drafting->solution->task.room.radius : 0;
    return radius > 0 ? CLAMP(2 * radius, SMALLEST_FOCUS * lesson->layout.size, lesson->layout.size)
                      : lesson->layout.size;
}

static void teach(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    const guint first_step = lesson->steps->len;
    if (lesson->construction->pose != NULL && lesson->drafting == NULL) {
        construction_show_answer(builder);
        return;
    }
    lesson->construction->teach(builder);
    if (lesson->drafting == NULL)
        return;
    stage_finish(builder);
    builder_hold_camera(builder, first_step);
}

/* Solves the chosen pair in the chosen way, and writes its steps. */
static void write_steps(Builder *builder)
{
    Lesson *lesson = builder->lesson;
    const LessonSettings *settings = builder->settings;
    g_auto(Extent) whole = {g_array_copy(lesson->part->extent.circles), 0};
    lesson->symbol = lesson->construction->symbol;
    if (lesson->construction->pose != NULL)
        draft_first_that_works(builder);
    else
        lay_out(lesson, &whole);
    summarise(lesson);
    lesson->overview.notation = lesson->layout.notation = (Notation)settings->notation;
    lesson->decimals = decimals_for(size_of_work(lesson));

    g_autoptr(GArray) lives = g_array_new(FALSE, FALSE, sizeof(Life));
    builder->lives = lives;
    builder->layout = &lesson->overview;
    builder->views = layout_all_views(&lesson->overview);
    builder->measure = NAN;
    if (settings->has_opening)
        opening_teach(builder);
    teach(builder);
    builder->lives = NULL;
}

Lesson *compose_chapter(const Builder *builder, guint pair)
{
    Lesson *chapter = lesson_new_chapter(builder->lesson);
    g_autoptr(Element) document = element_new(ELEMENT_EPURE);
    g_auto(LessonSettings) settings = {0};
    document_set_pair(document,
                      scene_object(chapter->scene, lesson_pair(chapter, pair)->object[0])->id,
                      scene_object(chapter->scene, lesson_pair(chapter, pair)->object[1])->id);
    document_get_lesson(document, &settings, NULL);
    settings.notation = builder->settings->notation;
    choice_make(chapter, &settings, builder->options);
    write_steps(&(Builder){chapter, &settings, .sightings = builder->sightings,
                           .options = builder->options});
    return chapter;
}

/* Every lesson draws the givens and the part in the front view and the plan. Other threads work
 * those out while the pair is solved on the board. */
static void look_ahead(Sightings *sightings)
{
    const View front = view_front(sightings->part->ball.centre, 1);
    const View views[] = {front, view_adjoining(&front, (Vec3){0, 0, 1})};
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++)
        sightings_begin(sightings, &views[i], SHOWING_WHOLE, WITH_OUTLINES | WITH_EACH_ALONE);
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++)
        sightings_begin(sightings, &views[i], sightings->part->showing,
                        WITH_OUTLINES | WITH_CURVES);
}

/* A cancelled lesson is fit only to be freed. */
static Lesson *compose(Scene *scene, const LessonSettings *settings, GCancellable *cancellable)
{
    Lesson *lesson = lesson_new_empty(scene);
    const Part *part = lesson->part;
    const SolveOptions options = {part->chord_tolerance,
                                  cancellable,
                                  {part->ball.centre, extent_ball(&part->bounded).radius}};
    lesson->pairs = solve_scene(scene, &options);
    choice_make(lesson, settings, &options);
    part_find_edges(lesson->part, lesson->pairs, cancellable);
    if (g_cancellable_is_cancelled(cancellable))
        return lesson;
    g_auto(Sightings) sightings = sightings_of(lesson->part, lesson->pairs, cancellable);
    look_ahead(&sightings);
    write_steps(&(Builder){lesson, settings, .sightings = &sightings, .options = &options});
    rewording_apply(lesson, settings->element);
    return lesson;
}

Scene *document_evaluate_all(const Element *document, LessonSettings *settings, GError **error)
{
    g_autoptr(Scene) scene = document_evaluate(document, error);
    ViewSettings view;
    if (scene == NULL || !document_get_lesson(document, settings, error) ||
        !document_get_view(document, &view, error))
        return NULL;
    return g_steal_pointer(&scene);
}

Lesson *lesson_for_document(const Element *document, GCancellable *cancellable, GError **error)
{
    g_auto(LessonSettings) settings = {0};
    g_autoptr(Scene) scene = document_evaluate_all(document, &settings, error);
    if (scene == NULL)
        return NULL;
    g_autoptr(Lesson) lesson = compose(scene, &settings, cancellable);
    return g_cancellable_set_error_if_cancelled(cancellable, error) ? NULL
                                                                    : g_steal_pointer(&lesson);
}
