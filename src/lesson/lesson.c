#include "lesson/lesson.h"

#include "geometry/tolerance.h"

#include <glib/gi18n.h>

static void step_clear(Step *step)
{
    g_free(step->id);
    g_free(step->title);
    g_free(step->text);
    g_free(step->matrix);
    g_free(step->note);
    g_clear_pointer(&step->made, g_array_unref);
}

static void layer_clear(Layer *layer)
{
    if (!layer->is_borrowed)
        drawing_free(layer->drawing);
}

static void lesson_clear(Lesson *lesson)
{
    g_clear_pointer(&lesson->drafting, drafting_free);
    g_clear_pointer(&lesson->chosen, g_array_unref);
    g_array_unref(lesson->points);
    g_array_unref(lesson->layers);
    g_array_unref(lesson->steps);
    g_array_unref(lesson->auxiliaries);
    g_free(lesson->warning);
    g_free(lesson->summary);
    g_free(lesson->answer);
    intersection_free(lesson->intersection);
    plan_clear(&lesson->plan);
    g_ptr_array_unref(lesson->chapters);
    g_ptr_array_unref(lesson->pairs);
    if (!lesson->is_chapter)
        part_free(lesson->part);
}

static Lesson *lesson_new_for(Part *part)
{
    Lesson *lesson = g_atomic_rc_box_new(Lesson);
    *lesson = (Lesson){.part = part,
                       .scene = part->scene,
                       .chapters = g_ptr_array_new_with_free_func((GDestroyNotify)lesson_unref),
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

Lesson *lesson_new_empty(Scene *scene)
{
    return lesson_new_for(part_new(scene, scene->showing));
}

Lesson *lesson_new_chapter(const Lesson *lesson)
{
    Lesson *chapter = lesson_new_for(lesson->part);
    chapter->pairs = g_ptr_array_ref(lesson->pairs);
    chapter->is_chapter = true;
    return chapter;
}

Lesson *lesson_ref(Lesson *lesson)
{
    return g_atomic_rc_box_acquire(lesson);
}

void lesson_unref(Lesson *lesson)
{
    g_atomic_rc_box_release_full(lesson, (GDestroyNotify)lesson_clear);
}

bool lesson_has_moves(const Lesson *lesson)
{
    for (guint i = 0; i < lesson->chapters->len; i++)
        if (lesson_chapter(lesson, i)->drafting != NULL)
            return true;
    return lesson->drafting != NULL;
}

guint lesson_find_step(const Lesson *lesson, const char *id, guint fallback)
{
    for (guint i = 0; i < lesson->steps->len; i++)
        if (g_str_equal(lesson_step(lesson, i)->id, id))
            return i;
    return MIN(fallback, lesson->steps->len - 1);
}

bool lesson_has_step(const Lesson *lesson, const char *id)
{
    return lesson->steps->len > 0 &&
           g_str_equal(lesson_step(lesson, lesson_find_step(lesson, id, 0))->id, id);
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

FigureParts lesson_plane_parts(const Lesson *lesson, const View *view)
{
    if (lesson->drafting == NULL || !object_is_body(lesson->objects[0]) ||
        !object_is_plane(lesson->objects[1]))
        return 0;
    const Vec3 normal = lesson->objects[1]->line.direction;
    const bool is_a_line = directions_are_square(normal, (Vec3){0, 1, 0}) ||
                           directions_are_square(normal, (Vec3){0, 0, 1});
    return is_a_line && !directions_are_square(normal, view->toward) ? FIGURE_WITHOUT_FRAME : 0;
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
                         scene_unit_name(lesson->scene));
}

static const Family *family_of(const Lesson *lesson)
{
    return lesson->drafting != NULL ? lesson->drafting->solution->task.family : NULL;
}

AuxiliarySurface lesson_locate(const Lesson *lesson, double measure)
{
    return family_of(lesson) != NULL
               ? family_of(lesson)->locate(lesson->drafting->solution, measure)
               : lesson->construction->locate(lesson, measure);
}

SolvedPair lesson_solved_pair(const Lesson *lesson)
{
    return (SolvedPair){lesson->part, lesson->objects, lesson->intersection};
}

double lesson_measure(const Lesson *lesson, Vec3 point)
{
    if (family_of(lesson) != NULL)
        return family_of(lesson)->measure(lesson->drafting->solution, point);
    return lesson->construction->measure != NULL ? lesson->construction->measure(lesson, point)
                                                 : NAN;
}

bool lesson_sweeps(const Lesson *lesson, Vec3 point)
{
    for (int side = 0; side < 2 && lesson->objects[side] != NULL; side++)
        if (lesson->objects[side]->meridian != NULL &&
            !surface_sweeps(&lesson->objects[side]->surface, point,
                            TOLERANCE_GIVEN * lesson->part->size))
            return false;
    return true;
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
                          .is_key = special != NULL};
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
