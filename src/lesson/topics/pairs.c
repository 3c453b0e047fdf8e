/* One lesson through every pair that meets. Each pair is a chapter, which is a lesson of its own on
 * the same paper; this one only lists their steps, and ends on the whole part. */
#include "lesson/compose.h"
#include "lesson/stages.h"
#include "lesson/topics/topic.h"

#include <glib/gi18n.h>

static const char *id_of(const Lesson *chapter, int side)
{
    return scene_object(chapter->scene, lesson_pair(chapter, chapter->pair)->object[side])->id;
}

static void add_steps(Lesson *lesson, const Lesson *chapter)
{
    for (guint i = 0; i < chapter->steps->len; i++) {
        Step step = *lesson_step(chapter, i);
        step.id = g_strjoin(".", id_of(chapter, 0), id_of(chapter, 1), step.id, NULL);
        step.title =
            i == 0 ? g_strjoin(" ∩ ", chapter->objects[0]->name, chapter->objects[1]->name, NULL)
                   : g_strdup(step.title);
        step.text = g_strdup(step.text);
        step.matrix = g_strdup(step.matrix);
        step.made = step.made != NULL ? g_array_ref(step.made) : NULL;
        step.auxiliary = -1;
        step.chapter = chapter;
        g_array_append_val(lesson->steps, step);
    }
}

static void add_chapter(Builder *builder, Lesson *chapter)
{
    Lesson *lesson = builder->lesson;
    const guint first = chapter->first_step = lesson->steps->len;
    const guint count = chapter->steps->len;
    const Life life = LIFE_STEP;
    g_ptr_array_add(lesson->chapters, chapter);
    add_steps(lesson, chapter);
    for (guint i = 0; i < chapter->layers->len; i++) {
        Layer layer = g_array_index(chapter->layers, Layer, i);
        layer.first_step += first;
        layer.strong_until = first + MIN(layer.strong_until, count);
        layer.shown_until = first + MIN(layer.shown_until, count);
        layer.is_borrowed = true;
        g_array_append_val(lesson->layers, layer);
        g_array_append_val(builder->lives, life);
    }
    for (guint i = 0; i < chapter->points->len; i++) {
        LessonPoint point = g_array_index(chapter->points, LessonPoint, i);
        point.step += first;
        g_array_append_val(lesson->points, point);
    }
}

/* The curves of the chapters before the last stay on the paper through it, faded. */
static void keep_earlier_curves(Builder *builder)
{
    Lesson *lesson = builder->lesson;
    const Lesson *last = lesson_chapter(lesson, lesson->chapters->len - 1);
    const Sketch sketch = {builder_sketch(builder, LIFE_STEP).drawing, &last->overview, VIEW_FRONT};
    Layer *layer = &g_array_index(lesson->layers, Layer, lesson->layers->len - 1);
    layer->first_step = layer->strong_until = last->first_step;
    for (guint i = 0; i + 1 < lesson->chapters->len && last->drafting != NULL; i++) {
        const Intersection *curve = lesson_chapter(lesson, i)->intersection;
        for (guint k = 0; k < 2 * curve->branches->len; k++)
            sketch_polyline(sketch_in(sketch, (int)k % 2), (Ink){ROLE_CURVE, OWNER_NONE},
                            intersection_branch(curve, k / 2)->points);
    }
}

static void teach(Builder *builder)
{
    Lesson *lesson = builder->lesson;
    GCancellable *cancellable = builder->options->cancellable;
    builder_clear(builder);
    for (guint i = 0; i < lesson->pairs->len && !g_cancellable_is_cancelled(cancellable); i++) {
        if (intersection_is_empty(lesson_pair(lesson, i)))
            continue;
        add_chapter(builder, compose_chapter(builder, i));
        keep_earlier_curves(builder);
    }
    const Part *part = lesson->part;
    const Notation notation = lesson->layout.notation;
    lesson->overview =
        layout_on_ground(&part->extent, &part->bounded, lesson->scene->millimetres_per_unit);
    lesson->overview.notation = notation;
    lesson->layout = lesson->overview;
    lesson->objects[0] = lesson->objects[1] = NULL;
    builder->views = PRINCIPAL_VIEWS;
    builder_step(
        builder, "whole", _("The whole part"), "%s",
        lesson->chapters->len > 0
            ? _("Keep each curve and each outline only where it lies outside all the other "
                "bodies, and rub out the rest.")
            : _("No two of the objects meet."));
    stage_draw_everything(builder);
}

const Construction CONSTRUCTION_PAIRS = {
    .name = "pairs",
    .title = N_("Every pair in turn"),
    .summary = N_("Every pair that meets, and then the whole part."),
    .symbol = "R",
    .prepare = topic_prepare,
    .teach = teach,
};
